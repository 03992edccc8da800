import { InvalidDataError } from "@effuse/errors";
import { Reader } from "../wire/reader.js";

// Decoding cannot pause, and a message of the largest size has room for millions of items.
const MOST_ITEMS = 65_536;

/** Reads a client's message, whose lists and maps are bounded together. */
export class BoundedReader extends Reader {
  private itemCount = 0;

  override items(): number {
    const count = this.count();
    this.itemCount += count;
    if (this.itemCount <= MOST_ITEMS) return count;
    throw new InvalidDataError(`A message's lists may hold at most ${MOST_ITEMS} items`);
  }
}
