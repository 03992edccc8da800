import { UnhandledMessageError } from "@effuse/errors";
import { createRelay, type Host, needs, type ServerSession } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { andThen, type ResponseOf } from "@effuse/wire";
import { createBroadcast, type OutcomeListener } from "./broadcast.js";
import { serveHandlers } from "./handlers.js";
import { failure, type Outcome } from "./poll.js";
import { type Recipients, sizeOfAudience } from "./recipients.js";
import { whileWaiting } from "./waiting.js";

type Answer = ResponseOf<typeof services.request>;

/** Passes outcomes to the sender. Those of this turn wait for the next, since none may come before the count. */
function forwardTo(sender: ServerSession, listener: number): OutcomeListener<Answer> {
  let early: [string, Outcome<Answer>][] | undefined = [];
  function forward(from: string, outcome: Outcome<Answer>): void {
    const refusal = sender.admitAnswer(
      outcome.kind === "error" ? outcome.text.length : outcome.value.type.length + outcome.value.data.length,
    );
    sender.notify(services.filterResponse, { listener, from, outcome: refusal ? failure(refusal) : outcome });
  }
  sender.link.nextTurn(() => {
    for (const [from, outcome] of early ?? []) forward(from, outcome);
    early = undefined;
  });
  return (from, outcome) => (early ? early.push([from, outcome]) : forward(from, outcome));
}

/** Routes requests to paths, sessions and filters, and their responses back. Values are relayed unread. */
export function serveRequests(host: Host, recipients: Recipients): void {
  const handlers = serveHandlers(host, "request handler", {
    add: services.addRequestHandler,
    remove: services.removeRequestHandler,
    deliver: services.requestForHandler,
  });
  const toStream = createRelay(host, services.request);
  const toStreams = createBroadcast(host, services.request);

  host.gate.handle(
    services.request,
    needs.path("SEND_TO_MESSAGE_HANDLER"),
    ({ path, value }, sender) => {
      const handler = handlers.find(sender, path);
      if (!handler) throw new UnhandledMessageError(`No request handler covers ${JSON.stringify(path)}`);
      const { sessionId, place, listener, properties } = handler;
      return whileWaiting(sender, () =>
        handlers.relay.request(sessionId, { place, listener, sender: sender.id, path, properties, value }),
      );
    },
    { relayed: true },
  );

  host.gate.handle(
    services.requestToSession,
    needs.path("SEND_TO_SESSION"),
    ({ sessionId, path, value }, sender) =>
      whileWaiting(sender, () => toStream.request(sessionId, { path, value })),
    { relayed: true },
  );

  host.gate.handle(
    services.requestToFilter,
    needs.path("SEND_TO_SESSION"),
    ({ filter, listener, path, value }, sender, work) => {
      sender.requireRoomToWait();
      const reports = recipients.faultsIn(filter, work);
      if (reports) return { kind: "invalid" as const, reports };
      return andThen(recipients.matching(filter, sender), (audience) => {
        const request = { body: { path, value }, priority: "default" } as const;
        const answered = toStreams(sender, audience, request, forwardTo(sender, listener));
        host.inBackground(() => answered);
        return { kind: "matched" as const, matched: sizeOfAudience(audience) };
      });
    },
    "exclusive",
  );
}
