import { InvalidDataError } from "@effuse/errors";
import { createRelay, type Host, needs, type ServerSession } from "@effuse/host";
import { errorReport } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { encode, preEncoded, type RequestOf, type ResponseOf } from "@effuse/wire";
import { createBroadcast, type OutcomeListener } from "./broadcast.js";
import { serveHandlers } from "./handlers.js";
import type { Audience, Recipients } from "./recipients.js";
import { whileWaiting } from "./waiting.js";

type Message = RequestOf<typeof services.message>;
type Counted = ResponseOf<typeof services.messageToFilter>;

/** Only the fields that go on to the recipient. */
function checked({ path, content, options }: Message): Message {
  if (content.encoding === 0) return { path, content, options };
  throw new InvalidDataError(
    `Content encoding ${content.encoding} is not supported; send plain bytes, over TLS if need be`,
  );
}

// The recipients write the reports' texts, and all of them go to the sender in one message.
const FULL_REPORTS = 1000;
const FULL_REPORT_CHARACTERS = 256;
const SHORT_REPORT_CHARACTERS = 64;

/** Counts the recipients that took a message, and makes a report of each other one. */
class Tally {
  private matched = 0;
  private readonly reports: Uint8Array[] = [];

  readonly hear: OutcomeListener<void> = (sessionId, outcome) => {
    if (outcome.kind === "response") this.matched++;
    else {
      const most = this.reports.length < FULL_REPORTS ? FULL_REPORT_CHARACTERS : SHORT_REPORT_CHARACTERS;
      const message = `${sessionId}: ${outcome.text.slice(0, most)}`;
      this.reports.push(encode(errorReport, { message, line: 0, column: 0 }).slice());
    }
  };

  async once(answered: Promise<void>, sender: ServerSession): Promise<Counted> {
    // The broadcast counts each recipient as a pending request, so the call itself is not one as well.
    sender.pendingRequests--;
    await answered.finally(() => sender.pendingRequests++);
    return { matched: this.matched, reports: preEncoded(this.reports.length, this.reports) };
  }
}

/** Routes one-way messages to paths, sessions and filters, each at its own priority. */
export function serveOneWay(host: Host, recipients: Recipients): void {
  const handlers = serveHandlers(host, "message handler", {
    add: services.addMessageHandler,
    remove: services.removeMessageHandler,
    deliver: services.messageForHandler,
  });
  const toSession = createRelay(host, services.message);
  const toSessions = createBroadcast(host, services.message);

  host.gate.handle(services.message, needs.path("SEND_TO_MESSAGE_HANDLER"), (request, sender) => {
    sender.requireRoomToWait();
    const message = checked(request);
    const handler = handlers.find(sender, message.path);
    if (!handler) return;
    const { sessionId, place, listener, properties } = handler;
    return handlers.relay.deliver(
      sessionId,
      { ...message, place, sender: sender.id, listener, properties },
      message.options.priority,
    );
  });

  host.gate.handle(
    services.messageToSession,
    needs.path("SEND_TO_SESSION"),
    (request, sender) => {
      const message = checked(request);
      const options = { priority: message.options.priority };
      return whileWaiting(sender, () => toSession.request(request.sessionId, message, options));
    },
    { relayed: true },
  );

  host.gate.handle(services.messageToFilter, needs.path("SEND_TO_SESSION"), (request, sender, work) => {
    sender.requireRoomToWait();
    const body = checked(request);
    const reports = recipients.faultsIn(request.filter, work);
    if (reports) return { matched: 0, reports };
    const sendTo = (audience: Audience): Promise<Counted> => {
      const tally = new Tally();
      const answered = toSessions(sender, audience, { body, priority: body.options.priority }, tally.hear);
      return tally.once(answered, sender);
    };
    const matching = recipients.matching(request.filter, sender);
    if (!(matching instanceof Promise)) return sendTo(matching);
    // Until it is known who matches, the sender's next message must not overtake this one.
    const release = sender.holdRequests();
    const sent = matching.then(sendTo);
    matching.then(release, release);
    return sent;
  });
}
