import type { ValueOf } from "../wire/codec.js";
import { bytes, enumeration, list, struct, text, v64, variant } from "../wire/codecs.js";
import { service } from "./service.js";
import { path } from "./shapes.js";

const metadata = struct({ sequence: v64, timestamp: v64, author: text });

const eventCases = {
  original: [0, { metadata, value: bytes }],
  edit: [1, { original: metadata, metadata, value: bytes }],
} as const;

/** The layout of one event, which is also the value that a time series topic publishes. */
export const timeSeriesEvent = variant(eventCases);

/** One event of a time series, with its value still encoded. */
export type TimeSeriesEvent = ValueOf<typeof timeSeriesEvent>;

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

export const timeSeriesServices = {
  appendEvent: service(99, struct({ path, dataType: text, value: bytes }), metadata),
  appendEventAt: service(166, struct({ path, dataType: text, value: bytes, timestamp: v64 }), metadata),
  editEvent: service(100, struct({ path, dataType: text, original: v64, value: bytes }), metadata),
  queryEvents: service(
    84,
    struct({ path, kind, view: range, edits: range, limit: v64 }),
    struct({ dataType: text, selected: v64, entries: list(entry) }),
  ),
};
