import { datatypes } from "@effuse/datatypes";
import type { RequestOf } from "@effuse/protocol";
import { defaultLimits } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import type { Caller } from "./caller.js";

export const TYPES = { binary: 14, json: 15, series: 16, string: 17, int64: 18, record: 20 } as const;
export const MOST = 2 ** 31 - 1;
/** The largest field that leaves room for the rest of a message. */
export const LARGEST = defaultLimits.maxMessageBytes - 1024;
export const unconstrained = { kind: "none" } as const;

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const json = (value: unknown): Uint8Array => datatypes.json().writeValueToArray(value);

export const specification = (type: number, properties: Record<string, string> = {}) => ({
  type,
  properties: new Map(Object.entries(properties)),
});

/** The body that adds a JSON topic and sets it. */
export const put = (
  path: string,
  value = json(1),
  properties: Record<string, string> = {},
  type: number = TYPES.json,
): RequestOf<typeof services.addAndSetTopic> => ({
  path,
  value,
  specification: specification(type, properties),
  constraint: unconstrained,
});

export const fill = (
  writer: Caller,
  count: number,
  pathAt = (index: number) => `t/${index}`,
): Promise<void> => writer.askAll(services.addAndSetTopic, count, (index) => put(pathAt(index)));

/** As many parts as fit in a selector, filter or policy. */
export function joined(separator: string, partAt: (index: number) => string, most = 65_000): string {
  const parts: string[] = [];
  for (let length = 0; length <= most; length += separator.length + parts[parts.length - 1].length)
    parts.push(partAt(parts.length));
  return parts.slice(0, -1).join(separator);
}

export const setOf = (memberAt: (index: number) => string): string => `#${joined("////", memberAt)}`;

export const fetchAll: RequestOf<typeof services.fetch> = {
  selector: "?.*//",
  from: undefined,
  to: undefined,
  types: 2 ** 21 - 1,
  withValues: true,
  withProperties: true,
  limit: MOST,
  maxBytes: MOST,
  deepDepth: MOST,
  deepLimit: MOST,
  withUnpublished: false,
  withSizes: true,
};
