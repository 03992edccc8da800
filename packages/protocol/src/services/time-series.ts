import { bytes, enumeration, list, service, struct, text, v64, variant } from "@effuse/wire";
import { path } from "./shapes.js";
import { eventCases, metadata } from "./time-series-event.js";

// A query result may hold two space savers among its events. An aliased author is written as its code.
const entry = variant({
  ...eventCases,
  offsets: [2, { sequence: v64, timestamp: v64 }],
  alias: [3, { code: text, author: text }],
});

const point = struct({
  n: v64,
  type: enumeration({
    start: 0,
    sequence: 1,
    time: 2,
    lastCount: 3,
    lastMillis: 4,
    nextCount: 5,
    nextMillis: 6,
    previousCount: 7,
    previousMillis: 8,
  }),
});
const range = struct({ anchor: point, span: point });
const kind = enumeration({ values: 0, allEdits: 1, latestEdits: 2 });

export const appendEvent = service(99, struct({ path, dataType: text, value: bytes }), metadata);
export const appendEventAt = service(
  166,
  struct({ path, dataType: text, value: bytes, timestamp: v64 }),
  metadata,
);
export const editEvent = service(
  100,
  struct({ path, dataType: text, original: v64, value: bytes }),
  metadata,
);
export const queryEvents = service(
  84,
  struct({ path, kind, view: range, edits: range, limit: v64 }),
  struct({ dataType: text, selected: v64, entries: list(entry) }),
);
