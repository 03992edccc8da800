import type { ServerSession } from "@effuse/host";

// A request's open conversation, its timer and its promises, on this node and the recipient's.
const WAIT_BYTES = 2048;

/** Sends a request that another client will answer, and counts the wait against its sender. */
export function whileWaiting<Response>(
  sender: ServerSession,
  send: () => Promise<Response>,
): Promise<Response> {
  sender.requireRoomToWait();
  sender.account.reserve(WAIT_BYTES, "another unanswered request");
  const release = (): void => sender.account.release(WAIT_BYTES);
  const answer = send();
  answer.then(release, release);
  return answer;
}
