import { IllegalArgumentError } from "@effuse/errors";
import { Bytes, viewOf } from "@effuse/record-codec";
import { branded, describe } from "../kinds.js";
import { applyDelta, isNoChange } from "./apply.js";
import { diffBytes } from "./diff.js";

/** The difference between the bytes of two values. */
export class BinaryDelta extends Bytes {
  static readonly brandName = /* @__PURE__ */ branded(BinaryDelta, "BinaryDelta");

  /** Whether the two values differ. */
  hasChanges(): boolean {
    return !isNoChange(viewOf(this));
  }
}

/** The one delta for equal values. */
export const noChange = /* @__PURE__ */ new BinaryDelta(/* @__PURE__ */ Uint8Array.of(0xf6));

export function deltaBetween(old: Uint8Array, next: Uint8Array): BinaryDelta {
  const delta = diffBytes(old, next);
  return isNoChange(delta) ? noChange : new BinaryDelta(delta);
}

export function scriptOf(delta: BinaryDelta): Uint8Array {
  if (delta instanceof BinaryDelta) return viewOf(delta);
  throw new IllegalArgumentError(`Expected a binary delta, from diff or readDelta, not ${describe(delta)}`);
}

export const applied = (old: Uint8Array, delta: BinaryDelta): Uint8Array => applyDelta(old, scriptOf(delta));

/** The error for a request for a delta type that a data type lacks. */
export const noSuchDeltaType = (dataType: string, wanted: unknown): IllegalArgumentError =>
  new IllegalArgumentError(`The ${dataType} data type has no delta type for ${describe(wanted)}`);
