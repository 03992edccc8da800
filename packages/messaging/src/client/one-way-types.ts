import type { Binary } from "@effuse/datatypes";
import type { ErrorReport } from "@effuse/errors";
import type { CallOptions } from "@effuse/protocol";

/** A message's place in its recipient's backlog. Within one priority, order holds. */
export const Priority = { NORMAL: 0, HIGH: 1, LOW: 2 } as const;
export type Priority = (typeof Priority)[keyof typeof Priority];

/** The names of the priorities on the wire, by number. */
export const WIRE_PRIORITIES = ["default", "high", "low"] as const;

/** What goes with a one-way message. */
export interface SendOptions extends CallOptions {
  priority?: Priority;
  headers?: readonly string[];
}

/** What `send` did. `recipient` is there for a session or a filter, `sent` and `errors` for a filter. */
export interface MessageSendResult {
  path: string;
  recipient?: string;
  /** How many sessions took the message. */
  sent?: number;
  /** The filter's faults, or one report for each session that did not take the message. */
  errors?: readonly ErrorReport[];
}

/** A one-way message. */
export interface Message {
  path: string;
  /** The bytes sent: a Buffer in Node. They carry no data type. */
  content: ReturnType<Binary["asBuffer"]>;
  options: { priority: Priority; headers: readonly string[] };
}

/** A one-way message as a handler gets it. */
export interface SessionMessage extends Message {
  /** The sender's session id. */
  session: string;
  /** The sender's values of the session properties that the handler asked for, if there are any. */
  properties?: { [key: string]: string };
}

/** Takes the one-way messages sent to a branch of paths. */
export interface MessageHandler {
  onMessage(message: SessionMessage): unknown;
  onActive?(unregister: () => Promise<void>): unknown;
  /** The session has lost a permission that the handler needs. `onClose` follows. */
  onError?(error: unknown): unknown;
  /** The handler has been removed, or its session has ended. */
  onClose?(): unknown;
}

/** Takes one-way messages sent to this session. */
export interface MessageReceiver {
  onMessage(message: Message): unknown;
  /** It has been removed or, if it has no `onDiscard`, its session has ended. */
  onClose?(): unknown;
  /** Its session has ended. */
  onDiscard?(): unknown;
}
