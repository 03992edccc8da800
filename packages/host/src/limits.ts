const KiB = 1024;
const MiB = 1024 * KiB;

/** Every bound on what a client may cost the server. A refusal names the limit that it met. */
export interface Limits {
  /** The largest message from a client. A larger one ends its session. */
  readonly maxMessageBytes: number;
  /** The longest path, lock name or scope name. */
  readonly maxPathBytes: number;
  /** The longest topic selector or session filter. */
  readonly maxSelectorBytes: number;
  /** The longest store script. */
  readonly maxScriptBytes: number;
  /** How far scripts may grow each of the two security stores, measured as a store file. */
  readonly maxSecurityStoreBytes: number;
  /** How deeply a value may nest, where the server reads it. */
  readonly maxValueDepth: number;
  /** How deeply a filter, constraint or removal policy may nest. */
  readonly maxExpressionDepth: number;
  /** What may wait to be written to one session, beside its largest message. */
  readonly maxQueueBytes: number;
  /** What is kept of the messages written to one session, so that it can resume. */
  readonly maxReplayBytes: number;
  /** All else that is kept for one session: its selections, listeners, backlogs, properties, handlers and locks. */
  readonly maxSessionBytes: number;
  /** One session's properties, roles included, at two bytes a character and about a hundred a property. */
  readonly maxPropertiesBytes: number;
  /** The work of one request that cannot pause, such as decoding and compiling. A step takes about 50 ns. */
  readonly maxRequestSteps: number;
  /** How many requests of one session may wait for others to answer. */
  readonly maxPendingRequests: number;
  /** How long the server waits for a handler's answer. */
  readonly requestTimeoutMs: number;
  /** How long the server waits for an authenticator's answer. */
  readonly authenticatorTimeoutMs: number;
  /** How many sessions one server holds. */
  readonly maxSessions: number;
  /** How many connections may be waiting to become sessions. */
  readonly maxHandshakes: number;
  /** How long a connection may take to become a session. */
  readonly handshakeTimeoutMs: number;
  /** How many topics there may be. */
  readonly maxTopics: number;
  /** How many selections one session may hold. */
  readonly maxSelections: number;
  /** How many handlers, listeners and locks one session may hold. */
  readonly maxHandlers: number;
  /** How often the server pings. A link that stays silent for a whole period after a ping is lost. */
  readonly pingPeriodMs: number;
  /** The longest that a session is kept for a client that has lost its connection. */
  readonly maxResumeMs: number;
}

export const defaultLimits: Limits = {
  maxMessageBytes: 16 * MiB,
  maxPathBytes: 4 * KiB,
  maxSelectorBytes: 64 * KiB,
  maxScriptBytes: 4 * MiB,
  maxSecurityStoreBytes: 16 * MiB,
  maxValueDepth: 1000,
  maxExpressionDepth: 64,
  maxQueueBytes: 8 * MiB,
  maxReplayBytes: 8 * MiB,
  maxSessionBytes: 60 * MiB,
  maxPropertiesBytes: 2 * MiB,
  maxRequestSteps: 1_500_000,
  maxPendingRequests: 10_000,
  requestTimeoutMs: 60_000,
  authenticatorTimeoutMs: 5000,
  maxSessions: 100_000,
  maxHandshakes: 10_000,
  handshakeTimeoutMs: 15_000,
  maxTopics: 5_000_000,
  maxSelections: 100_000,
  maxHandlers: 10_000,
  pingPeriodMs: 30_000,
  maxResumeMs: 600_000,
};
