import { EffuseError } from "@effuse/errors";
import { type Host, nodeOf, Outgoing, payerFor, type ServerSession, type Steps } from "@effuse/host";
import { encodeRequest, type Priority, type Service } from "@effuse/wire";
import { failure, type Outcome, Poll, type PollTerms } from "./poll.js";
import { type Audience, sizeOfAudience } from "./recipients.js";

/** Hears exactly once of each recipient. */
export type OutcomeListener<Response> = (sessionId: string, outcome: Outcome<Response>) => void;

/**
 * Sends one request to an audience, and finishes when all have an outcome. Each node is given it once, and encodes it
 * once. The sender's next request waits until every recipient's queue has it. It throws if the sender has no room.
 */
export type Broadcast<Request, Response> = (
  sender: ServerSession,
  audience: Audience,
  request: { body: Request; priority: Priority },
  listener: OutcomeListener<Response>,
) => Promise<void>;

/** What the sender's node asks of another, or of itself. */
interface Order<Request> {
  readonly ticket: number;
  readonly senderId: string;
  readonly ids: readonly string[];
  readonly body: Request;
  readonly priority: Priority;
}

/** One node's part of an audience, as the sender's node follows it. */
interface Part<Response> {
  readonly sender: ServerSession;
  readonly ids: readonly string[];
  /** By recipient: 1 once its outcome has been heard. */
  readonly heard: Uint8Array;
  readonly listener: OutcomeListener<Response>;
  readonly releaseRequests: () => void;
}

// A recipient's id and its open conversation, or else the report of its failure.
const RECIPIENT_BYTES = 400;
const BROADCAST_BYTES = 4096;

// Recipients can share a message only if they share its conversation id, which is far above those of their own.
let lastCid = 2 ** 48;

/** Declares the broadcast of a service. There is one per service and host. */
export function createBroadcast<Request, Response>(
  host: Host,
  service: Service<Request, Response>,
): Broadcast<Request, Response> {
  const { cluster, scheduler } = host;
  const parts = new Map<number, Part<Response>>();
  let lastTicket = 0;

  const settled = cluster.operation(
    `broadcast-settled-${service.id}`,
    ([ticket, index, outcome]: [number, number, Outcome<Response>]) =>
      hear(parts.get(ticket), index, outcome),
  );
  const queued = cluster.operation(`broadcast-queued-${service.id}`, (ticket: number) =>
    parts.get(ticket)?.releaseRequests(),
  );
  const poll = cluster.operation(`broadcast-${service.id}`, (order: Order<Request>) => {
    const terms = termsFor(order.ticket, order.senderId);
    const message = Outgoing.service(encodeRequest(service, terms.cid, order.body), order.priority);
    return new Poll(host, terms).run(order.ids, message);
  });

  /** News that cannot be sent is made up for when the poll ends, so its failure needs no attention. */
  function termsFor(ticket: number, senderId: string): PollTerms<Response> {
    const home = nodeOf(senderId);
    const attempt = (send: () => unknown): void => void (async () => send())().catch(() => {});
    return {
      service,
      cid: ++lastCid,
      payer: payerFor(host, senderId),
      settled: (index, outcome) => attempt(() => settled.at(home, [ticket, index, outcome])),
      queued: () => attempt(() => queued.at(home, ticket)),
    };
  }

  function hear(part: Part<Response> | undefined, index: number, outcome: Outcome<Response>): void {
    if (!part || part.heard[index]) return;
    part.heard[index] = 1;
    part.sender.pendingRequests--;
    part.sender.account.release(RECIPIENT_BYTES);
    part.listener(part.ids[index], outcome);
  }

  function* failUnheard(part: Part<Response>, cause: unknown): Steps {
    const outcome = failure(cause);
    for (let index = part.heard.indexOf(0); index >= 0; index = part.heard.indexOf(0, index)) {
      hear(part, index, outcome);
      yield;
    }
  }

  /** It is not given the request, whose bytes must not be kept for as long as the answers take. */
  async function follow(ticket: number, part: Part<Response>, polled: Promise<void>): Promise<void> {
    const cause = await polled.then(
      () => new EffuseError("COMMUNICATION_FAILURE", "The recipient's server could not pass its answer on"),
      (error) => error,
    );
    parts.delete(ticket);
    part.releaseRequests();
    await scheduler.run(failUnheard(part, cause), { session: part.sender });
  }

  const start = (order: Order<Request>): Promise<void> =>
    new Promise((resolve) => resolve(poll.at(nodeOf(order.ids[0]), order)));

  return (sender, audience, { body, priority }, listener) => {
    const size = sizeOfAudience(audience);
    sender.account.reserve(BROADCAST_BYTES + size * RECIPIENT_BYTES, `a request to ${size} sessions`);
    sender.pendingRequests += size;
    const followed: Promise<void>[] = [];
    for (const ids of audience) {
      if (ids.length === 0) continue;
      const ticket = ++lastTicket;
      const heard = new Uint8Array(ids.length);
      const part = { sender, ids, heard, listener, releaseRequests: sender.holdRequests() };
      parts.set(ticket, part);
      followed.push(follow(ticket, part, start({ ticket, senderId: sender.id, ids, body, priority })));
    }
    return Promise.all(followed).then(() => sender.account.release(BROADCAST_BYTES));
  };
}
