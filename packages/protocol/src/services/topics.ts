import {
  bool,
  bytes,
  type Codec,
  enumeration,
  limitedText,
  list,
  map,
  optional,
  recursive,
  service,
  struct,
  text,
  u8,
  type ValueOf,
  v32,
  v64,
  variant,
} from "@effuse/wire";
import { binding, listener, path, properties, selector } from "./shapes.js";

/** `type` stays a number, so that an unknown one is a bad specification rather than a malformed message. */
const specification = struct({ type: u8, properties });

// The stock client understands only a few error codes in answer to an add.
const newPath = limitedText("path", "maxPathBytes", "INVALID_TOPIC_PATH");

const comparison = struct({
  operator: enumeration({ IS: 1, EQ: 2, NE: 3, GT: 4, GE: 5, LT: 6, LE: 7 }),
  operandType: enumeration({
    null: 0,
    string: 1,
    int64: 2,
    double: 3,
    binary: 4,
    json: 5,
    record: 6,
    boolean: 7,
  }),
  operand: bytes,
});

/**
 * A test of a topic's value, or of one part of it, against an operand.
 *
 * @useDeclaredType
 */
export type Comparison = ValueOf<typeof comparison>;

/** A condition that must hold for an update to be applied. */
export type Constraint =
  | { kind: "none" | "noValue" | "noTopic" }
  | { kind: "and" | "or"; left: Constraint; right: Constraint }
  | { kind: "value"; comparison: Comparison }
  | { kind: "locked"; name: string; sequence: number }
  | { kind: "partialJson"; with: ReadonlyMap<string, Comparison>; without: readonly string[] };

const constraint = recursive(
  "constraint",
  (self: Codec<Constraint>) =>
    variant({
      none: [0, {}],
      and: [1, { left: self, right: self }],
      value: [2, { comparison }],
      noValue: [3, {}],
      locked: [4, { name: path, sequence: v64 }],
      noTopic: [5, {}],
      partialJson: [6, { with: map(comparison), without: list(text) }],
      or: [7, { left: self, right: self }],
    }) as Codec<Constraint>,
);

const outcome = enumeration({ created: 0, exists: 1 });
const stream = struct({ topicId: v32, instance: v32, partition: v32, generation: v32 });
const opened = { stream, flags: u8 };
const set = struct({ path, type: u8, value: bytes, constraint });
const addAndSet = struct({ path: newPath, specification, value: bytes, constraint });

const bound = optional(struct({ path, inclusive: bool }));
const fetchRequest = struct({
  selector,
  from: bound,
  to: bound,
  /** A bit for each topic type, numbered by its code. */
  types: v64,
  withValues: bool,
  withProperties: bool,
  /** Negative for the last so many. */
  limit: v32,
  maxBytes: v32,
  deepDepth: v32,
  deepLimit: v32,
  withUnpublished: bool,
  withSizes: bool,
});
const fetchResult = struct({
  path,
  type: u8,
  value: optional(bytes),
  propertyIndex: v32,
  size: variant({
    none: [0, {}],
    value: [1, { valueSize: v32 }],
    series: [2, { valueSize: v32, eventCount: v32, totalSize: v64 }],
  }),
});

const resultList = list(fetchResult);

/** A long list may come with its items `encoded` already, in pieces, so that writing it stalls nobody. */
const fetchResults: Codec<ValueOf<typeof resultList> & { readonly encoded?: readonly Uint8Array[] }> = {
  read: resultList.read,
  write(output, results) {
    if (!results.encoded) return resultList.write(output, results);
    output.v32(results.length);
    for (const piece of results.encoded) output.raw(piece);
  },
};

const unsubscribeReason = enumeration({
  REQUESTED: 0,
  CONTROL: 1,
  REMOVED: 2,
  AUTHORIZATION: 3,
  UNKNOWN_UNSUBSCRIBE_REASON: 4,
  BACK_PRESSURE: 5,
  BRANCH_MAPPINGS: 6,
});
const event = enumeration({ ADDED: 0, SELECTED: 1, REMOVED: 2, DESELECTED: 3 });

export const select = service(3, struct({ selector, scope: path }));
export const unsubscribe = service(4, struct({ selector, scope: path }));
export const unsubscribeAllScopes = service(199, struct({ selector }));
export const subscribed = service(87, struct({ topicId: v32, path, specification }));
export const unsubscribed = service(42, struct({ topicId: v32, reason: unsubscribeReason }));

export const addTopic = service(112, struct({ path: newPath, specification }), outcome);
export const removeTopics = service(83, struct({ selector }), v32);
export const setTopic = service(118, set);
export const addAndSetTopic = service(122, addAndSet, outcome);
/** Answers with the index of the operation that failed, or -1. */
export const applyJsonPatch = service(151, struct({ path, patch: text, constraint }), v32);

export const openStream = service(125, struct({ path, type: u8, constraint }), struct(opened));
export const openStreamAndSet = service(126, set, struct(opened));
export const addAndOpenStream = service(
  130,
  struct({ path: newPath, specification, constraint }),
  struct({ outcome, ...opened }),
);
export const addOpenStreamAndSet = service(131, addAndSet, struct({ outcome, ...opened }));
export const checkStream = service(127, struct({ stream }));
export const streamValue = service(128, struct({ stream, value: bytes }));
export const streamDelta = service(129, struct({ stream, delta: bytes }));

export const fetch = {
  ...service(
    117,
    fetchRequest,
    struct({ propertySets: list(properties), results: fetchResults, hasMore: bool }),
  ),
  /** The layout of one result. */
  result: fetchResult,
};

export const selectNotifications = service(94, struct({ listener, selector }));
export const deselectNotifications = service(95, struct({ listener, selector }));
export const closeNotifications = service(91, struct({ listener }));
export const topicEvent = service(92, struct({ listener, path, event, specification }));
export const descendantEvent = service(93, struct({ listener, path, event }));

export const addMissingTopicHandler = service(20, struct({ binding, path, listener }));
export const removeMissingTopicHandler = service(21, struct({ binding, path }));
export const missingTopic = service(
  50,
  struct({ selector, properties, servers: list(text), listener }),
  bool,
);
