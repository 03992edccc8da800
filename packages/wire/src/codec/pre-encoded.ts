import { brand } from "@effuse/errors";
import type { Writer } from "./writer.js";

/** The items of a list or map, encoded beforehand. */
export class PreEncoded {
  static {
    brand(PreEncoded, "PreEncoded");
  }

  constructor(
    private readonly count: number,
    private readonly pieces: readonly Uint8Array[],
  ) {}

  writeTo(output: Writer): void {
    output.v32(this.count);
    output.rawAll(this.pieces);
  }
}

/**
 * Stands in a message for a list or map that is too long to encode at once. `pieces` hold its `count` items, each
 * after its key in a map. The result is good only for sending.
 */
export const preEncoded = <Items extends Iterable<unknown>>(
  count: number,
  pieces: readonly Uint8Array[],
): Items => new PreEncoded(count, pieces) as unknown as Items;
