import { proxySafe } from "@effuse/errors";
import { type NodeBuffer, toBuffer, viewOf } from "@effuse/record-codec";
import type { DataType, DeltaType, ValueClass } from "../data-type.js";
import { applied, BinaryDelta, deltaBetween, noChange, noSuchDeltaType, scriptOf } from "./binary-delta.js";

/** Binary deltas between the serialised values of a data type. */
export class BinaryDeltaType<Value, Source> implements DeltaType<Value, Source> {
  readonly #dataType: DataType<Value, Source>;

  constructor(dataType: DataType<Value, Source>) {
    proxySafe(this);
    this.#dataType = dataType;
  }

  /** Itself, if that is what a caller of `deltaType` asked for. */
  select(nameOrDelta: string | BinaryDelta | ValueClass = "binary"): this {
    // A class's prototype carries the brand, just as its instances do.
    const delta = typeof nameOrDelta === "function" ? nameOrDelta.prototype : nameOrDelta;
    if (delta === "binary" || delta instanceof BinaryDelta) return this;
    throw noSuchDeltaType(this.#dataType.name(), nameOrDelta);
  }

  name(): string {
    return "binary";
  }

  diff(oldValue: Source, newValue: Source): BinaryDelta {
    return deltaBetween(this.#bytesOf(oldValue), this.#bytesOf(newValue));
  }

  apply(oldValue: Source, delta: BinaryDelta): Value {
    return this.#dataType.readValue(applied(this.#bytesOf(oldValue), delta));
  }

  readDelta(input: Uint8Array, offset?: number, length?: number): BinaryDelta {
    const delta = new BinaryDelta(input, offset, length);
    return delta.hasChanges() ? delta : noChange;
  }

  writeDeltaToArray(delta: BinaryDelta): Uint8Array {
    return new Uint8Array(scriptOf(delta));
  }

  writeDelta(delta: BinaryDelta): NodeBuffer {
    return toBuffer(this.writeDeltaToArray(delta));
  }

  noChange(): BinaryDelta {
    return noChange;
  }

  isValueCheaper(value: Source, delta: BinaryDelta): boolean {
    return this.#bytesOf(value).length <= scriptOf(delta).length;
  }

  #bytesOf(value: Source): Uint8Array {
    return viewOf(this.#dataType.toBytes(value));
  }
}
