import { InvalidDataError } from "@effuse/errors";

import { binaryText, concat, utf8 } from "../bytes.js";
import { quote } from "../errors.js";
import { decodeFrame, encodeFrame } from "../frames/codec.js";
import { MessageEncoding, removeEncoding } from "../frames/encodings.js";
import { DptDecoder } from "../frames/stream-decoder.js";
import { MessageType } from "../frames/types.js";
import { messageFromFrame } from "../messages/kinds.js";
import { TopicMessage } from "../messages/topic-message.js";
import type { PageNotification, PageRequest } from "../paged/view.js";

/** Whether a publisher sends a load and deltas, or pages. */
export type Kind = "deltas" | "pages";

/** The value of a publisher's topic or of a subscriber's feed: one line of text, and then DPT frames. */
export interface Envelope {
  /** Random, and new for each publisher. Only those who can read the topic know it. */
  readonly epoch: string;
  readonly kind: Kind;
  /** How many deltas or notifications there have been, up to and including these. */
  readonly sequence: number;
  readonly frames: Uint8Array;
}

/** The room that an envelope's line and the request around it take, beside the path. */
export const ENVELOPE_ALLOWANCE = 1024;

export const writeEnvelope = ({ epoch, kind, sequence, frames }: Envelope): Uint8Array =>
  concat([utf8(`classic/1 ${epoch} ${kind} ${sequence}\n`), frames]);

export function readEnvelope(bytes: Uint8Array, path: string): Envelope {
  const line = /^classic\/1 ([0-9a-f]{32}) (deltas|pages) (\d{1,15})\n/.exec(
    binaryText(bytes.subarray(0, 80)),
  );
  if (!line) throw new InvalidDataError(`The value of ${quote(path)} is not from a Classic publisher`);
  return {
    epoch: line[1],
    kind: line[2] as Kind,
    sequence: Number(line[3]),
    frames: bytes.subarray(line[0].length),
  };
}

/** A message as a DPT frame, which has its length whatever `setMessageLengthOnWrite` says. */
export const frameOf = (message: TopicMessage): Uint8Array => encodeFrame(message.toFrame(), "dpt");

/** A message as text, for a request. */
export const toBase64Frame = (message: TopicMessage): string => btoa(binaryText(frameOf(message)));

export function fromBase64Frame(text: string, maxLength: number): TopicMessage {
  const frame = removeEncoding(MessageEncoding.BASE64, utf8(text), maxLength);
  return messageFromFrame(decodeFrame(frame, "dpt"), maxLength);
}

export function messagesIn(frames: Uint8Array, maxLength: number): TopicMessage[] {
  const decoder = new DptDecoder({ maxLength: Math.max(maxLength, frames.length) });
  const messages = decoder.push(frames).map((frame) => messageFromFrame(frame, maxLength));
  decoder.end();
  return messages;
}

/** Where a publisher takes commands and keeps feeds. No role names so random a path, so it has the topic's permissions. */
export const branchOf = (path: string, epoch: string): string => `${path}/~${epoch}`;

/** Where a subscriber takes the messages that are for it alone. Only its publisher knows its id. */
export const inboxOf = (path: string, subscriberId: string): string => `${path}/~${subscriberId}`;

/** A message for one subscriber. It travels as JSON text, in a request to that subscriber's session. */
export interface DirectMessage {
  readonly epoch: string;
  /** The number of the last delta that was published before it. */
  readonly after: number;
  readonly frame: string;
}

/** A command about a paged view. The notification that it leads to has the same `number`. */
export type ViewCommand = { number: number } & (
  | { op: "open"; linesPerPage: number; page: PageRequest }
  | { op: "page"; page: PageRequest }
  | { op: "close" }
);

/** What a subscriber asks of a publisher. It travels as JSON text, with the subscriber's `id` added. */
export type Command =
  | ViewCommand
  | { op: "join"; after?: number }
  | { op: "joined"; feed: string }
  | { op: "ack"; ackId: string }
  | { op: "send"; frame: string }
  | { op: "leave" };

/** A publisher's answer. It never holds data, because asking does not need READ_TOPIC. */
export interface Reply {
  /** The last segment of the topic that has the joiner's load. */
  feed?: string;
  /** The publisher does not know this subscriber, or is closing. From a subscriber: it has left. */
  unknown?: true;
  error?: string;
}

/** A notification, or the news that a view has closed, with the number of the command that it answers or 0. */
export interface ViewEvent {
  readonly number: number;
  readonly notification: PageNotification | undefined;
}

const LETTERS = { page: "P", add: "A", update: "U", status: "S" } as const;

export function writeViewEvent(path: string, { number, notification }: ViewEvent): TopicMessage {
  const message = new TopicMessage(MessageType.COMMAND_NOTIFICATION, path, Number.MAX_SAFE_INTEGER);
  if (!notification) return message.addFixedHeader("C").setHeaders(String(number));
  const { currentPage, lastPage, totalLines, isDirty } = notification.status;
  const index = notification.type === "update" ? notification.index : 0;
  message.addFixedHeader(LETTERS[notification.type]);
  message.setHeaders([number, currentPage, lastPage, totalLines, Number(isDirty), index].map(String));
  if (notification.type === "status") return message;
  return message.putRecords(notification.type === "update" ? [notification.line] : notification.lines);
}

export function readViewEvent(message: TopicMessage): ViewEvent {
  const [number, currentPage, lastPage, totalLines, dirty, index] = message.getHeaders().map(Number);
  const status = { currentPage, lastPage, totalLines, isDirty: dirty === 1 };
  const lines = message.asRecords();
  const notifications: Record<string, PageNotification> = {
    P: { type: "page", lines, status },
    A: { type: "add", lines, status },
    U: { type: "update", index, line: lines[0], status },
    S: { type: "status", status },
  };
  const letter = message.fixedHeaders[1];
  return { number, notification: Object.hasOwn(notifications, letter) ? notifications[letter] : undefined };
}
