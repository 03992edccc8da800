import type { Hello } from "@effuse/protocol";
import type { Destination } from "./attempt.js";
import type { CloseReason } from "./close-reasons.js";

/** Decides, after a lost connection and after each failed attempt, when to try again or to give up. */
export type ReconnectStrategy = (reconnect: () => void, abort: () => void) => void;

/** Everything that a {@link ClientLink} needs to connect and to resume. */
export interface LinkOptions extends Destination {
  hello: Hello;
  /** Further attempts at the first connection, and the wait between them. */
  retry: { attempts: number; interval: number };
  /** Jittered exponential backoff by default. */
  strategy?: ReconnectStrategy;
  random?: () => number;
}

/** What a {@link ClientLink} tells its session. */
export interface ClientLinkListener {
  connected(sessionId: string): void;
  /** If it throws, the session ends. */
  received(message: Uint8Array): void;
  /** Asks the server for any answer, which proves that it has all that was sent before. */
  ping(answered: () => void): void;
  disconnected(reason: CloseReason): void;
  reconnected(): void;
  /** An error that has no caller to go to. */
  faulted(error: unknown): void;
  closed(reason: CloseReason, detail: string): void;
}
