import { type ErrorReport, InvalidDataError } from "@effuse/errors";
import { createRelay, type Host, needs, type ServerSession, toWireError } from "@effuse/host";
import type { RequestOf, ResponseOf } from "@effuse/protocol";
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

// The recipients write these texts, and all of them go to the sender in one message.
const MOST_REPORT_CHARACTERS = 256;

function faultOf(sessionId: string, delivery: Promise<void>): Promise<ErrorReport | undefined> {
  return delivery.then(
    () => undefined,
    (error) => ({
      message: `${sessionId}: ${toWireError(error).text.slice(0, MOST_REPORT_CHARACTERS)}`,
      line: 0,
      column: 0,
    }),
  );
}

/** It is not given the message, whose bytes must not be kept for as long as the recipients take. */
async function tally(
  sender: ServerSession,
  faults: Promise<ErrorReport | undefined>[],
): Promise<ResponseOf<typeof services.messageToFilter>> {
  // The gate counts the call itself.
  const others = Math.max(0, faults.length - 1);
  sender.pendingRequests += others;
  const reports = (await Promise.all(faults)).filter((fault) => fault !== undefined);
  sender.pendingRequests -= others;
  return { matched: faults.length - reports.length, reports };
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

  host.gate.handle(services.messageToFilter, needs.path("SEND_TO_SESSION"), (request, sender) => {
    sender.requireRoomToWait();
    const message = checked(request);
    const reports = recipients.faultsIn(request.filter);
    if (reports) return { matched: 0, reports };
    const sendToAll = (sessionIds: string[]) =>
      tally(
        sender,
        sessionIds.map((sessionId) => faultOf(sessionId, sendTo(sessionId, message))),
      );
    const matching = recipients.matching(request.filter);
    if (!(matching instanceof Promise)) return sendToAll(matching);
    // While other nodes say who matches, the sender's next message must not overtake this one.
    const release = sender.holdRequests();
    const sent = matching.then(sendToAll);
    matching.then(release, release);
    return sent;
  });
}
