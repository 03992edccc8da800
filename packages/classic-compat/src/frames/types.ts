/** The type byte of each kind of Classic message. */
export const MessageType = {
  TOPIC_LOAD: 20,
  DELTA: 21,
  SUBSCRIBE: 22,
  UNSUBSCRIBE: 23,
  PING_SERVER: 24,
  PING_CLIENT: 25,
  CREDENTIALS: 26,
  CREDENTIALS_REJECTED: 27,
  ABORT: 28,
  CLOSE: 29,
  TOPIC_LOAD_ACK_REQUIRED: 30,
  DELTA_ACK_REQUIRED: 31,
  ACK: 32,
  FETCH: 33,
  FETCH_REPLY: 34,
  TOPIC_STATUS: 35,
  COMMAND: 36,
  COMMAND_TOPIC_LOAD: 40,
  COMMAND_NOTIFICATION: 41,
} as const;

/** The byte that ends a handshake. */
export const MESSAGE_DELIMITER = 0;
/** The byte between the messages of a batch, as sent to browsers. */
export const MESSAGE_SEPARATOR = 8;
/** {@link MESSAGE_DELIMITER} as text. */
export const MESSAGE_DELIMITER_CHAR = "\x00";
/** {@link MESSAGE_SEPARATOR} as text. */
export const MESSAGE_SEPARATOR_CHAR = "\x08";

/** What a type's frames hold. Headers come in this order: subject, ack id, other fixed ones, the user's. */
export interface Layout {
  readonly subject?: "topic" | "selector";
  readonly ackId?: true;
  /** How many fixed headers a topic message has after those two. */
  readonly moreFixed?: number;
  readonly body?: true;
}

const DATA = { subject: "topic", body: true } as const;
const ACKED_DATA = { subject: "topic", body: true, ackId: true } as const;
const SELECTION = { subject: "selector" } as const;

export const layouts: Readonly<Record<number, Layout | undefined>> = {
  [MessageType.TOPIC_LOAD]: DATA,
  [MessageType.DELTA]: DATA,
  [MessageType.SUBSCRIBE]: SELECTION,
  [MessageType.UNSUBSCRIBE]: SELECTION,
  [MessageType.PING_SERVER]: {},
  [MessageType.PING_CLIENT]: {},
  [MessageType.CREDENTIALS]: {},
  [MessageType.CREDENTIALS_REJECTED]: {},
  [MessageType.ABORT]: {},
  [MessageType.CLOSE]: {},
  [MessageType.TOPIC_LOAD_ACK_REQUIRED]: ACKED_DATA,
  [MessageType.DELTA_ACK_REQUIRED]: ACKED_DATA,
  [MessageType.ACK]: { ackId: true },
  [MessageType.FETCH]: SELECTION,
  [MessageType.FETCH_REPLY]: DATA,
  [MessageType.TOPIC_STATUS]: { subject: "topic" },
  [MessageType.COMMAND]: { ...DATA, moreFixed: 1 },
  [MessageType.COMMAND_TOPIC_LOAD]: { ...DATA, moreFixed: 2 },
  [MessageType.COMMAND_NOTIFICATION]: { ...DATA, moreFixed: 1 },
};
