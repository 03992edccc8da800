import { ARRAY, BYTES, INDEFINITE, MAJOR_TYPE, MAP, TAG, TEXT } from "../cbor/format.js";
import type { CborReader } from "../cbor/reader.js";
import { skipItem } from "../cbor/validate.js";
import type { Pacer } from "./pausing.js";

const STEPS_PER_HEAD = 0.25;

interface OpenContainer {
  /** From {@link CborReader.enter}. */
  readonly count: number;
  readonly isMap: boolean;
  children: number;
  /** Whether a map's key has been read and its value has not. */
  afterKey: boolean;
}

/** Steps over items and checks them as `skipItem` does, but keeps its own stack, so that it can stop anywhere. */
export class ItemSkipper {
  private readonly open: OpenContainer[] = [];
  private afterTag = false;
  /** The initial byte of the string whose chunks are being read, or 0. */
  private chunked = 0;

  constructor(
    private readonly reader: CborReader,
    private readonly pacer: Pacer,
    /** How many containers lie around the items. */
    private readonly depth = 0,
  ) {}

  /** Steps over the next item. Gives false if it is time to pause, and then goes on at the next call. */
  skip(): boolean {
    do {
      if (this.pacer.due(STEPS_PER_HEAD)) return false;
      if (this.chunked) this.chunk();
      else this.head();
    } while (this.open.length > 0 || this.afterTag || this.chunked);
    return true;
  }

  private chunk(): void {
    if (!this.reader.chunk(this.chunked)) this.chunked = 0;
  }

  private head(): void {
    const { reader, open } = this;
    const parent = open.length > 0 ? open[open.length - 1] : undefined;
    if (parent && !this.afterTag && !parent.afterKey && !reader.hasChild(parent.children++, parent.count)) {
      open.pop();
      return;
    }
    const initial = reader.byte();
    const major = initial & MAJOR_TYPE;
    this.afterTag = major === TAG;
    if (this.afterTag) {
      reader.argument(initial);
      return;
    }
    if (parent?.isMap) parent.afterKey = !parent.afterKey;
    if (major === ARRAY || major === MAP) {
      if (parent?.afterKey) reader.checkKey(initial);
      const count = reader.enter(initial, this.depth + open.length);
      open.push({ count, isMap: major === MAP, children: 0, afterKey: false });
    } else if (initial === (TEXT | INDEFINITE) || initial === (BYTES | INDEFINITE)) this.chunked = initial;
    else skipItem(reader, initial, 0);
  }
}
