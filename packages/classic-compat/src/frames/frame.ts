import { IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import { quote } from "../errors.js";
import { layouts } from "./types.js";

/** `dpt` is the TCP form, with a length and an encoding byte. `ws` is the payload of one WebSocket message. */
export type Framing = "dpt" | "ws";

/** One Classic message as it travels. */
export interface Frame {
  /** One of the values of `MessageType`. */
  type: number;
  /** The encoding byte: 0, an encoding that is asked for (1 to 3), or one that was applied (0x22, 0x23). */
  encoding: number;
  /** The topic or selector. Null if the type has none, or if only an alias was sent and nothing resolved it. */
  topic: string | null;
  /** The topic's alias, without the `!`. */
  alias: string | null;
  /** Whether the alias is sent in place of the topic, rather than with it. */
  aliasOnly: boolean;
  ackId: string | null;
  /** The headers that follow the topic and the ack id. */
  headers: string[];
  /** Whether byte 01 follows the headers. Close and abort go without it. */
  terminated: boolean;
  /** The data, still encoded if the encoding byte says so. */
  body: Uint8Array;
}

/** A frame to be written. What is left out is empty. */
export type FrameInput = Pick<Frame, "type"> & Partial<Frame>;

/** The parts of a frame that its headers give. */
export type FrameHeaders = Pick<Frame, "topic" | "alias" | "aliasOnly" | "ackId" | "headers">;

export function checkHeader(header: string): string {
  if (typeof header !== "string" || header.includes("\x01") || header.includes("\x02")) {
    throw new IllegalArgumentError(`A header must be text without byte 01 or 02, not ${quote(header)}`);
  }
  return header;
}

/** Sorts a frame's headers into the parts that its type gives them. */
export function parseHeaders(type: number, all: readonly string[]): FrameHeaders {
  const { subject, ackId } = layouts[type] ?? {};
  const headers = [...all];
  const take = (what: string): string => {
    const header = headers.shift();
    if (!header) throw new InvalidDataError(`A frame of type ${type} needs ${what}`);
    return header;
  };
  const parsed: FrameHeaders = { topic: null, alias: null, aliasOnly: false, ackId: null, headers };
  if (subject) parsed.topic = take(`a ${subject}`);
  if (ackId) parsed.ackId = take("an ack id");

  const named = subject === "topic" ? (parsed.topic ?? "") : "";
  const mark = named.lastIndexOf("!");
  if (mark < 0) return parsed;
  const topic = named.slice(0, mark) || null;
  const alias = named.slice(mark + 1) || null;
  // A topic whose own name holds "!" is followed by one more, even when it has no alias.
  if (alias === null && !topic?.includes("!"))
    throw new InvalidDataError(`${quote(named)} has an empty alias`);
  return { ...parsed, topic, alias, aliasOnly: topic === null };
}

/** All the headers of a frame, in the order that they are written. */
export function listHeaders({ type, topic, alias, aliasOnly, ackId, headers = [] }: FrameInput): string[] {
  const layout = layouts[type] ?? {};
  const refuse = (reason: string) => new IllegalArgumentError(`A frame of type ${type} ${reason}`);
  if (!layout.subject !== !(topic || alias)) {
    throw refuse(layout.subject ? `needs a ${layout.subject}` : "has no topic");
  }
  if (!layout.ackId !== !ackId) throw refuse(layout.ackId ? "needs an ack id" : "has no ack id");
  if (alias && (layout.subject !== "topic" || alias.includes("!"))) {
    throw refuse(`cannot have the alias ${quote(alias)}`);
  }
  if (!Array.isArray(headers)) throw refuse("needs its headers in an array");

  const fixed = [];
  if (alias) fixed.push(`${aliasOnly ? "" : (topic ?? "")}!${alias}`);
  else if (topic) fixed.push(layout.subject === "topic" && topic.includes("!") ? `${topic}!` : topic);
  if (ackId) fixed.push(ackId);
  return [...fixed, ...headers].map(checkHeader);
}
