import { SessionClosedError } from "@effuse/errors";
import { Channel, MessageType, nextTurn, type Report, soon, writeTopicHeader } from "@effuse/wire";
import type { Access } from "./access.js";
import type { Host } from "./host.js";
import type { Outgoing } from "./outgoing.js";
import type { ServerSession } from "./session.js";
import type { SessionLink } from "./session-link.js";

/** The two ends of a session that needs no socket. */
export interface InMemorySession {
  /** For the client halves of features. Closing it ends the session. */
  readonly channel: Channel;
  readonly session: ServerSession;
}

/** Who an in-memory session is. There is no authentication: it is taken at its word. */
export interface InMemoryOptions {
  properties?: Readonly<Record<string, string>>;
  /** What it may do, in place of what its `$Roles` allow. */
  access?: Access;
  /** Is told of errors in the client's callbacks. They go to the console by default. */
  report?: Report;
}

function bytesOf({ kind, body, size, topic, isUpdate }: Outgoing): Uint8Array {
  if (!isUpdate || !topic) return body;
  const message = new Uint8Array(size);
  writeTopicHeader(message, 0, kind === "value" ? MessageType.topicValue : MessageType.topicDelta, topic.id);
  message.set(body, size - body.length);
  return message;
}

/** Opens a session on `host` in this process. Messages are encoded as on a socket, and arrive in microtasks. */
export function connectInMemory(host: Host, options: InMemoryOptions = {}): InMemorySession {
  const id = host.newSessionId();
  const properties = {
    $SessionId: id,
    $Principal: "",
    $Roles: "",
    $StartTime: String(host.clock.now()),
    ...options.properties,
  };
  const channel = new Channel({
    clock: host.clock,
    report: options.report ?? console.error,
    send: (message) => soon(() => session.received(message)),
  });
  channel.events.add("close", () => soon(() => session.received(Uint8Array.of(MessageType.close))));
  const link: SessionLink = {
    conflating: false,
    congested: false,
    crowded: false,
    send: (message) => soon(() => channel.receive(bytesOf(message))),
    whenDrained: (resume) => soon(() => session.closed || resume()),
    nextTurn,
    throttle() {},
    close: (_reason, detail) => soon(() => channel.close(new SessionClosedError(detail))),
  };
  const session = host.openSession(id, new Map(Object.entries(properties)), link, options.access);
  return { channel, session };
}
