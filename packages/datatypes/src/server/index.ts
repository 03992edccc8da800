/** @module @effuse/datatypes/server */

export { validateInSteps as validateRecordsInSteps } from "@effuse/record-schema";
export { type CborWriter, takeWriter } from "../cbor/writer.js";
export { diffWithin } from "../delta/diff.js";
export { parsePointer } from "../json/pointer.js";
export type { Pacer, Pausable } from "./pausing.js";
export { childrenInSteps, depthInSteps, isText, scalarInSteps, untaggedInSteps } from "./read-in-steps.js";
export {
  type Child,
  type Container,
  containerAt,
  depthOf,
  type ItemRange,
  itemAt,
  replaceItem,
  spliceChildren,
} from "./walk.js";
export { applyDeltaInSteps, writeTextInSteps } from "./write-in-steps.js";
