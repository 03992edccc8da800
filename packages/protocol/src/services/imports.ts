import { bytes, enumeration, optional, service, struct, u8, v32 } from "@effuse/wire";
import { path, properties } from "./shapes.js";
import { timeSeriesEvent } from "./time-series-event.js";

// What `effuse import` needs beyond Diffusion's services. No client library calls these.

/** Fails as adding the topic and setting the value would, changes nothing, and says what is at the path. */
export const checkTopic = service(
  1001,
  struct({
    path,
    specification: struct({ type: u8, properties }),
    /** For a time series, the value of one event. */
    value: optional(bytes),
    /** How many other topics are to be added with it. */
    alongside: v32,
  }),
  enumeration({ missing: 0, empty: 1, filled: 2, different: 3 }),
);

/** Appends an event with the sequence, timestamp and author that it had before. Another's name needs `MODIFY_SECURITY`. */
export const restoreEvent = service(1002, struct({ path, event: timeSeriesEvent }));
