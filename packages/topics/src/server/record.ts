import { InvalidDataError } from "@effuse/errors";
import type { Identity } from "@effuse/host";
import { type Clock, decode, encode } from "@effuse/protocol";
import { bytes, map, optional, struct, text, u8, v32, v64 } from "@effuse/protocol/server";
import type { Specification, Specifications } from "./specification.js";

/** Who added a topic, and when. */
export interface Creator {
  readonly sessionId: string;
  readonly principal: string;
  /** Its `$Roles` at the time. */
  readonly roles: string;
  /** Milliseconds since 1970. */
  readonly time: number;
}

/** All that the servers of a cluster must agree on about one topic. Each commit makes a new one. */
export interface TopicRecord {
  readonly path: string;
  readonly specification: Specification;
  /** Random, and new each time that the path is added. */
  readonly identity: number;
  /** How many commits have changed the topic since it was added. */
  readonly serial: number;
  /** How many of them were updates. */
  readonly updates: number;
  /** The `serial` at which the topic's one valid update stream opened, or 0. */
  readonly stream: number;
  /** How many commits the store keeps. */
  readonly history: number;
  /** Kept only for a topic with a removal policy. */
  readonly creator: Creator | undefined;
  /** The bytes of the latest update. Whether they count as a value is for {@link retainedValue} to say. */
  readonly value: Uint8Array | undefined;
  /** The writer's own delta from the update before. It is never stored, and is dropped once published. */
  readonly delta: Uint8Array | undefined;
}

export function newRecord(
  path: string,
  specification: Specification,
  creator: Identity,
  clock: Clock,
): TopicRecord {
  const { id: sessionId, principal, roles } = creator;
  return {
    path,
    specification,
    identity: Math.floor(Math.random() * 2 ** 31),
    serial: 0,
    updates: 0,
    stream: 0,
    history: 1,
    creator: specification.properties.has("REMOVAL")
      ? { sessionId, principal, roles, time: clock.now() }
      : undefined,
    value: undefined,
    delta: undefined,
  };
}

/** The record after an update that publishes `value`, which it keeps. Any update but a stream's own ends the stream. */
export function updated(
  current: TopicRecord,
  value: Uint8Array,
  stream = 0,
  delta?: Uint8Array,
): TopicRecord {
  const { path, specification, identity, serial, updates, history, creator } = current;
  return {
    path,
    specification,
    identity,
    serial: serial + 1,
    updates: updates + 1,
    stream,
    history,
    creator,
    value,
    delta,
  };
}

const CBOR_NULL = 0xf6;

/** What a fetch or a new subscriber is given. */
export function retainedValue({ specification, value }: TopicRecord): Uint8Array | undefined {
  const cleared = specification.nullClears && value?.length === 1 && value[0] === CBOR_NULL;
  return specification.retains && !cleared ? value : undefined;
}

/*
 * The stored form, under the topic's path as key. Every later release must read it, so a change of layout takes
 * the next format number and leaves this one readable.
 *
 * Fields follow each other without tags. v32 and v64 are base-128 varints, low group first. Text and bytes start
 * with their length as a v32, and a map with its count. An optional field is 00, or 01 and then the field.
 * A JSON topic without properties takes about 15 bytes beside its value.
 *
 * A topic that does not retain its value stores its latest update all the same, because that is how other servers
 * hear of it. Nobody is given it after a restart.
 */
const FORMAT = 1;
const format1 = struct({
  format: u8,
  /** The type's code on the wire, and the properties as they were given. */
  specification: struct({ type: u8, properties: map(text) }),
  identity: v32,
  serial: v64,
  updates: v64,
  stream: v64,
  history: v64,
  creator: optional(struct({ sessionId: text, principal: text, roles: text, time: v64 })),
  /** As subscribers get it: for a time series, the latest event. */
  value: optional(bytes),
});

export function encodeRecord(record: TopicRecord): Uint8Array {
  return encode(format1, { format: FORMAT, ...record });
}

export function decodeRecord(stored: Uint8Array, path: string, specifications: Specifications): TopicRecord {
  if (stored[0] !== FORMAT) {
    throw new InvalidDataError(
      `Topic ${JSON.stringify(path)} is stored in format ${stored[0]}, which this release cannot read`,
    );
  }
  const { specification, identity, serial, updates, stream, history, creator, value } = decode(
    format1,
    stored,
  );
  return {
    path,
    specification: specifications.restore(specification),
    identity,
    serial,
    updates,
    stream,
    history,
    creator,
    value: value && new Uint8Array(value),
    delta: undefined,
  };
}
