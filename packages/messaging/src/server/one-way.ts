import { InvalidDataError } from "@effuse/errors";
import { andThen, type RequestOf, type ResponseOf } from "@effuse/protocol";
import { createRelay, type Host, needs, type ServerSession, toWireError } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { serveHandlers } from "./handlers.js";
import type { Recipients } from "./recipients.js";

type Message = RequestOf<typeof services.message>;

/** Only the fields that go on to the recipient. */
function checked({ path, content, options }: Message): Message {
  if (content.encoding === 0) return { path, content, options };
  throw new InvalidDataError(
    `Content encoding ${content.encoding} is not supported; send plain bytes, over TLS if need be`,
  );
}

/** Routes one-way messages to paths, sessions and filters, each at its own priority. */
export function serveOneWay(host: Host, recipients: Recipients): void {
  const findHandler = serveHandlers(
    host,
    "message handler",
    services.addMessageHandler,
    services.removeMessageHandler,
  );
  const toHandler = createRelay(host, services.messageForHandler);
  const toListeners = createRelay(host, services.message);
  const sendTo = (sessionId: string, message: Message): Promise<void> =>
    toListeners.request(sessionId, message, { priority: message.options.priority });

  host.gate.handle(services.message, needs.path("SEND_TO_MESSAGE_HANDLER"), (request, sender) => {
    sender.requireRoomToWait();
    const message = checked(request);
    const handler = findHandler(sender, message.path);
    if (!handler) return;
    const { sessionId, listener, properties } = handler;
    return toHandler.deliver(
      sessionId,
      { ...message, sender: sender.id, listener, properties },
      message.options.priority,
    );
  });

  host.gate.handle(services.messageToSession, needs.path("SEND_TO_SESSION"), (request, sender) => {
    sender.requireRoomToWait();
    return sendTo(request.sessionId, checked(request));
  });

  async function sendToAll(
    sender: ServerSession,
    sessionIds: string[],
    message: Message,
  ): Promise<ResponseOf<typeof services.messageToFilter>> {
    // The gate counts the call itself.
    const others = Math.max(0, sessionIds.length - 1);
    sender.pendingRequests += others;
    const outcomes = await Promise.allSettled(sessionIds.map((sessionId) => sendTo(sessionId, message)));
    sender.pendingRequests -= others;
    const reports = outcomes.flatMap((outcome, index) =>
      outcome.status === "rejected"
        ? { message: `${sessionIds[index]}: ${toWireError(outcome.reason).text}`, line: 0, column: 0 }
        : [],
    );
    return { matched: sessionIds.length - reports.length, reports };
  }

  host.gate.handle(services.messageToFilter, needs.path("SEND_TO_SESSION"), (request, sender) => {
    sender.requireRoomToWait();
    const message = checked(request);
    const reports = recipients.faultsIn(request.filter);
    if (reports) return { matched: 0, reports };
    return andThen(recipients.matching(request.filter), (sessionIds) =>
      sendToAll(sender, sessionIds, message),
    );
  });
}
