import { binaryDataType } from "@effuse/datatypes";
import { IllegalArgumentError, SessionClosedError } from "@effuse/errors";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import { DEFAULT_MAX_LENGTH } from "../bytes.js";
import { quote, wholeNumber } from "../errors.js";

/** A topic's type and properties. */
export interface Specification {
  type: 14;
  properties: Record<string, string>;
}

/** @inline */
interface Closable {
  close(): unknown;
}

/** What publishers and subscribers both use of a session. */
export interface ConnectedSession {
  isConnected(): boolean;
  isClosed(): boolean;
  on(event: "reconnect" | "close", listener: () => void): unknown;
  off(event: "reconnect" | "close", listener: () => void): unknown;
}

/** The part of a session that a subscriber uses. Our client's session has it, and so does the stock client's. */
export interface SubscriberSession extends ConnectedSession {
  addStream(
    selector: string,
    dataType: unknown,
  ): Closable & {
    on(listeners: {
      value(path: string, specification: unknown, value: { asArray(): Uint8Array }): void;
      unsubscribe(path: string, specification: unknown, reason: { id?: number }): void;
    }): unknown;
  };
  selectWithScope(selector: string, scope: string): Promise<unknown>;
  unsubscribeWithScope(selector: string, scope: string): Promise<unknown>;
  readonly messages: {
    sendRequest(path: string, request: string): Promise<unknown>;
    /** Without this, a subscriber cannot be reached by its publisher's `send`. */
    setRequestStream?(
      path: string,
      stream: Lifetime & {
        onRequest(path: string, request: unknown, responder: { respond(response: string): void }): void;
      },
    ): unknown;
    removeRequestStream?(path: string): unknown;
  };
}

/**
 * Writes one topic, and fails once anything else has written or removed it.
 *
 * @inline
 */
export interface TopicWriter {
  set(value: Uint8Array): Promise<unknown>;
  validate(): Promise<unknown>;
}

/** @inline */
interface WriterBuilder {
  specification(specification: unknown): WriterBuilder;
  suppressDeltas(suppress: boolean): WriterBuilder;
  build(path: string, dataType: unknown): TopicWriter;
}

/** @inline */
interface Lifetime {
  onClose(): void;
  onError(error: unknown): void;
}

/** The part of a session that a publisher uses. Our client's session has it, and so does the stock client's. */
export interface PublisherSession extends ConnectedSession {
  readonly topics: { remove(selector: string): Promise<unknown> };
  readonly topicUpdate: {
    set(path: string, dataType: unknown, value: unknown, options?: object): Promise<unknown>;
    newUpdateStreamBuilder(): WriterBuilder;
  };
  readonly messages: {
    /** Only the publisher's `send` needs this. */
    sendRequest?(path: string, request: string, sessionId: string): Promise<unknown>;
    addRequestHandler(
      path: string,
      handler: Lifetime & {
        onRequest(
          request: unknown,
          context: { sessionId: unknown },
          responder: { respond(response: string): void },
        ): void;
      },
    ): Promise<Closable>;
  };
  readonly notifications: {
    addListener(
      listener: Lifetime & {
        onTopicNotification(path: string, specification: unknown, type: number): void;
        onDescendantNotification(): void;
      },
    ): Promise<Closable & { select(selector: string): Promise<unknown> }>;
  };
  readonly clients: {
    addSessionEventListener(
      listener: Lifetime & { onSessionEvent(event: { sessionId: unknown; state: number }): void },
      parameters: object,
    ): Promise<Closable>;
  };
}

/** What publishers and subscribers may both be given. */
export interface SessionOptions {
  /** The `datatypes` of the client that made the session. Only the stock client's sessions need it. */
  datatypes?: { binary(): unknown };
  /** The server's limit on a message, and the most that one may inflate to. The default is 16 MiB. */
  maxMessageBytes?: number;
}

/** The options in force. The stock client's streams stay silent for any data type but its own, so that is demanded. */
export function settingsOf(
  session: ConnectedSession,
  { datatypes, maxMessageBytes }: SessionOptions,
): Settings {
  if (typeof session?.isClosed !== "function")
    throw new IllegalArgumentError(`Expected a session, not ${quote(session)}`);
  if (session.isClosed()) throw new SessionClosedError("The session is closed");
  // Our sessions are disposable, and the stock client's are not.
  if (!datatypes && !(Symbol.asyncDispose in session)) {
    throw new IllegalArgumentError(
      "With a session of the stock client, pass { datatypes: diffusion.datatypes }",
    );
  }
  return {
    binary: datatypes?.binary() ?? binaryDataType,
    maxMessageBytes: wholeNumber("maxMessageBytes", maxMessageBytes ?? DEFAULT_MAX_LENGTH, 2048),
  };
}

export interface Settings {
  readonly binary: unknown;
  readonly maxMessageBytes: number;
}

export const ignore = (): void => {};

export const QUIET: Lifetime = { onClose: ignore, onError: ignore };

/** Both clients give a failure the server's number for it. */
export const idOf = (failure: unknown): unknown => (failure as { id?: unknown } | undefined)?.id;

export function checkPath(path: string): string {
  if (typeof path === "string" && isValidPath(path)) return canonicalPath(path);
  throw new IllegalArgumentError(`${quote(path)} is not a topic path`);
}

/** 128 bits that nobody can guess, as 32 hexadecimal digits. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
