import { UnhandledMessageError } from "@effuse/errors";
import { andThen, type RequestOf } from "@effuse/protocol";
import { createRelay, type Host, needs, type ServerSession, toWireError } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { serveHandlers } from "./handlers.js";
import type { Recipients } from "./recipients.js";

type Outcome = RequestOf<typeof services.filterResponse>["outcome"];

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

  host.gate.handle(services.request, needs.path("SEND_TO_MESSAGE_HANDLER"), ({ path, value }, sender) => {
    sender.requireRoomToWait();
    const handler = findHandler(sender, path);
    if (!handler) throw new UnhandledMessageError(`No request handler covers ${JSON.stringify(path)}`);
    const { sessionId, listener, properties } = handler;
    return toHandler.request(sessionId, { listener, sender: sender.id, path, properties, value });
  });

  host.gate.handle(
    services.requestToSession,
    needs.path("SEND_TO_SESSION"),
    ({ sessionId, path, value }, sender) => {
      sender.requireRoomToWait();
      return toStream.request(sessionId, { path, value });
    },
  );

  /** Sends exactly one outcome for each recipient, because the client counts them, and none before the count. */
  async function collect(
    sender: ServerSession,
    sessionIds: string[],
    { listener, path, value }: RequestOf<typeof services.requestToFilter>,
  ): Promise<void> {
    const counted = new Promise<void>((resolve) => sender.link.nextTurn(resolve));
    sender.pendingRequests += sessionIds.length;
    await Promise.all(
      sessionIds.map(async (from) => {
        const outcome = await toStream.request(from, { path, value }).then(
          (response): Outcome => ({ kind: "response", value: response }),
          (error): Outcome => ({ kind: "error", ...toWireError(error) }),
        );
        await counted;
        sender.pendingRequests--;
        sender.notify(services.filterResponse, { listener, from, outcome });
      }),
    );
  }

  host.gate.handle(
    services.requestToFilter,
    needs.path("SEND_TO_SESSION"),
    (request, sender) => {
      sender.requireRoomToWait();
      const reports = recipients.faultsIn(request.filter);
      if (reports) return { kind: "invalid" as const, reports };
      return andThen(recipients.matching(request.filter), (sessionIds) => {
        host.inBackground(() => collect(sender, sessionIds, request));
        return { kind: "matched" as const, matched: sessionIds.length };
      });
    },
    "exclusive",
  );
}
