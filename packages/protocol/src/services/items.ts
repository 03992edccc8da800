import { endReason, enumeration, map, optional, sessionId, struct, text, v64, variant } from "@effuse/wire";
import { properties } from "./shapes.js";

// The items of lists that can be very long, which a server therefore encodes one at a time.

const propertyChange = variant({
  added: [1, { value: text }],
  changed: [2, { previous: text, value: text }],
  removed: [3, { previous: text }],
  unchanged: [4, { value: text }],
});

const happening = variant({
  opened: [0, { properties }],
  updated: [
    1,
    {
      what: enumeration({ properties: 0, reconnected: 1, failedOver: 2, disconnected: 3 }),
      changes: map(propertyChange),
    },
  ],
  closed: [2, { reason: endReason, properties }],
});

export const sessionEvent = struct({ sessionId, event: happening });
export const fetchedSession = struct({ startTime: optional(v64), properties });
export const lockHolder = struct({ serverName: text, sessionId, sequence: v64 });
