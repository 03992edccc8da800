import { UnhandledMessageError } from "@effuse/errors";
import { createRelay, type Host, needs, type ServerSession, toWireError } from "@effuse/host";
import { andThen, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { serveHandlers } from "./handlers.js";
import type { Recipients } from "./recipients.js";

type Outcome = RequestOf<typeof services.filterResponse>["outcome"];

type Answer = Extract<Outcome, { kind: "response" }>["value"];

const nextTurnOf = ({ link }: ServerSession): Promise<void> =>
  new Promise((resolve) => link.nextTurn(resolve));
const responded = (value: Answer): Outcome => ({ kind: "response", value });
const failed = (error: unknown): Outcome => ({ kind: "error", ...toWireError(error) });

/**
 * Sends exactly one outcome for a recipient, because the client counts them, and not before the count.
 * It is not given the request, whose bytes must not be kept for as long as the answer takes.
 */
async function forward(
  sender: ServerSession,
  listener: number,
  from: string,
  answer: Promise<Answer>,
  counted: Promise<void>,
): Promise<void> {
  sender.pendingRequests++;
  const outcome = await answer.then(responded, failed);
  await counted;
  sender.pendingRequests--;
  const refusal = sender.admitAnswer(
    outcome.kind === "error" ? outcome.text.length : outcome.value.type.length + outcome.value.data.length,
  );
  sender.notify(services.filterResponse, { listener, from, outcome: refusal ? failed(refusal) : outcome });
}

/** Routes requests to paths, sessions and filters, and their responses back. Values are relayed unread. */
export function serveRequests(host: Host, recipients: Recipients): void {
  const findHandler = serveHandlers(
    host,
    "request handler",
    services.addRequestHandler,
    services.removeRequestHandler,
  );
  const toHandler = createRelay(host, services.requestForHandler);
  const toStream = createRelay(host, services.request);

  host.gate.handle(
    services.request,
    needs.path("SEND_TO_MESSAGE_HANDLER"),
    ({ path, value }, sender) => {
      sender.requireRoomToWait();
      const handler = findHandler(sender, path);
      if (!handler) throw new UnhandledMessageError(`No request handler covers ${JSON.stringify(path)}`);
      const { sessionId, listener, properties } = handler;
      return toHandler.request(sessionId, { listener, sender: sender.id, path, properties, value });
    },
    { relayed: true },
  );

  host.gate.handle(
    services.requestToSession,
    needs.path("SEND_TO_SESSION"),
    ({ sessionId, path, value }, sender) => {
      sender.requireRoomToWait();
      return toStream.request(sessionId, { path, value });
    },
    { relayed: true },
  );

  host.gate.handle(
    services.requestToFilter,
    needs.path("SEND_TO_SESSION"),
    (request, sender) => {
      sender.requireRoomToWait();
      const reports = recipients.faultsIn(request.filter);
      if (reports) return { kind: "invalid" as const, reports };
      return andThen(recipients.matching(request.filter), (sessionIds) => {
        const { listener, path, value } = request;
        const counted = nextTurnOf(sender);
        for (const from of sessionIds) {
          const answer = toStream.request(from, { path, value });
          host.inBackground(() => forward(sender, listener, from, answer, counted));
        }
        return { kind: "matched" as const, matched: sessionIds.length };
      });
    },
    "exclusive",
  );
}
