import { bytes, struct, text, type ValueOf, v64, variant } from "@effuse/wire";

export const metadata = struct({ sequence: v64, timestamp: v64, author: text });

export const eventCases = {
  original: [0, { metadata, value: bytes }],
  edit: [1, { original: metadata, metadata, value: bytes }],
} as const;

/** The layout of one event, which is also the value that a time series topic publishes. */
export const timeSeriesEvent = variant(eventCases);

/** One event of a time series, with its value still encoded. */
export type TimeSeriesEvent = ValueOf<typeof timeSeriesEvent>;
