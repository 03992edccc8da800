import {
  bytes,
  enumeration,
  limitedText,
  list,
  map,
  struct,
  text,
  type ValueOf,
  v32,
  v64,
  variant,
} from "@effuse/wire";

// The layouts that several groups of services share.

export const path = limitedText("path", "maxPathBytes");
export const selector = limitedText("selector", "maxSelectorBytes");
export const filter = limitedText("filter", "maxSelectorBytes");

/** A second conversation id, which names a long-lived listener in the client. */
export const listener = v64;

export const properties = map(text);

/** Names of session properties. `*F` stands for every fixed one, and `*U` for every user one. */
export const keys = list(text);

export const errorReport = struct({ message: text, line: v32, column: v32 });
export const reports = list(errorReport);

/** The two ways in which a service that takes a filter answers. They are not interchangeable. */
export const counted = struct({ matched: v32, reports });
export const selected = variant({ matched: [0, { matched: v32 }], invalid: [1, { reports }] });

/** Names the service that will deliver to a handler. The server knows it already. */
export const binding = struct({ service: v32, group: text });

export const credentials = struct({ kind: enumeration({ none: 0, password: 1, custom: 2 }), data: bytes });

/**
 * A password as UTF-8, custom bytes, or nothing.
 *
 * @useDeclaredType
 */
export type Credentials = ValueOf<typeof credentials>;

/** The `binding` field of a registration whose deliveries come by `delivery`. */
export const bindingTo = (delivery: { id: number }): { service: number; group: string } => ({
  service: delivery.id,
  group: "default",
});
