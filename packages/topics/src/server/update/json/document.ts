import { type CborWriter, childrenInSteps, takeWriter, writeTextInSteps } from "@effuse/datatypes/server";
import { EffuseError, InvalidDataError } from "@effuse/errors";
import type { Pace, Steps } from "@effuse/host";
import { CLOSE, DEEPEST, OPEN_ARRAY, OPEN_MAP } from "./format.js";
import { OrderedMap } from "./ordered-map.js";
import { indexOf, MOST_KEYS } from "./pointer.js";

/** Part of a document: its CBOR bytes, until something inside it is looked for. */
export type Item = Uint8Array | Opened;

/** A child that nothing has asked for is only a number: its place in its container's `bounds`. */
type Child = Item | number;

/** An array or map, taken apart one level deep. */
export class Opened {
  /** Whether anything inside it may have changed, so that `source` is no longer its bytes. */
  edited = false;

  constructor(
    readonly children: Child[] | OrderedMap<Child>,
    readonly source: Uint8Array,
    /** Where each child starts and ends in `source`. */
    readonly bounds: readonly number[],
  ) {}

  /** Gives the same object each time. */
  childAt(key: string): Item | undefined {
    const { children, source, bounds } = this;
    const child = Array.isArray(children) ? children[indexOf(key)] : children.get(key);
    if (typeof child !== "number") return child;
    const item = source.subarray(bounds[child], bounds[child + 1]);
    this.replace(key, item);
    return item;
  }

  /** In an array, the child must exist. */
  replace(key: string, item: Item): void {
    if (Array.isArray(this.children)) this.children[indexOf(key)] = item;
    else this.children.set(key, item);
  }
}

// A short patch can copy a value many times over, and a deep pointer reads it again at each level. So although the
// work is sliced, its total is bounded, and with it the memory. It is counted in bytes read or written.
const MOST_BYTES = 64 * 1024 * 1024;
const BYTES_PER_CHILD = 48;
const BYTES_COPIED_PER_STEP = 64;

const tooDeep = (): EffuseError =>
  new EffuseError("UPDATE_FAILED", `The value is nested too deeply; maxValueDepth is at most ${DEEPEST}`);

/**
 * A JSON value that one request reads or edits by pointer. Only the containers on the way to a pointer are taken
 * apart, once each. Everything else keeps its bytes, and with them the key order, exact integers and byte strings
 * that a round trip through JavaScript objects would lose.
 */
export class JsonDocument {
  private bytesHandled = 0;
  /** The items that would not open, each with its fault if it had one. Finding that out again may be costly. */
  private readonly unopenable = new Map<Uint8Array, InvalidDataError | undefined>();

  constructor(
    public root: Item,
    readonly pace: Pace,
  ) {}

  /** The item that a pointer's keys name. Throws InvalidDataError if the way there is not valid CBOR. */
  *itemAt(keys: readonly string[]): Steps<Item | undefined> {
    if (keys.length === 0) return this.root;
    return (yield* this.trailToParent(keys))?.at(-1)?.childAt(keys[keys.length - 1]);
  }

  /** The container in which the last of `keys` lies, for the caller to change. */
  *editParent(keys: readonly string[]): Steps<Opened | undefined> {
    const trail = yield* this.trailToParent(keys);
    for (const container of trail ?? []) container.edited = true;
    return trail?.at(-1);
  }

  /** Puts an item into an array, or without one takes an item out. Either moves the rest of the array. */
  *splice(children: Child[], index: number, item?: Item): Steps {
    const moved = children.length - index;
    this.count(moved / 4);
    if (item) children.splice(index, 0, item);
    else children.splice(index, 1);
    if (this.pace.due(moved / 16)) yield;
  }

  *bytesOf(item: Item): Steps<Uint8Array> {
    const unchanged = unchangedBytesOf(item);
    if (unchanged) {
      this.count(unchanged.length);
      return unchanged;
    }
    const output = takeWriter();
    yield* this.writing(item as Opened, output, 0);
    return output.finish();
  }

  private *writing({ children, source, bounds }: Opened, output: CborWriter, depth: number): Steps {
    if (depth >= DEEPEST) throw tooDeep();
    output.byte(Array.isArray(children) ? OPEN_ARRAY : OPEN_MAP);
    for (const [key, child] of children.entries()) {
      const keyStart = output.position;
      if (typeof key === "string") yield* writeTextInSteps(output, key, this.pace);
      this.count(BYTES_PER_CHILD + output.position - keyStart);
      const bytes = typeof child === "number" ? source : unchangedBytesOf(child);
      if (!bytes) {
        yield* this.writing(child as Opened, output, depth + 1);
        continue;
      }
      const start = typeof child === "number" ? bounds[child] : 0;
      const end = typeof child === "number" ? bounds[child + 1] : bytes.length;
      this.count(end - start);
      output.raw(bytes, start, end);
      if (this.pace.due(2 + (end - start) / BYTES_COPIED_PER_STEP)) yield;
    }
    output.byte(CLOSE);
  }

  /** The containers from the root down to the one that holds the last key, or nothing if there is none there. */
  private *trailToParent(keys: readonly string[]): Steps<Opened[] | undefined> {
    const trail: Opened[] = [];
    let item: Item | undefined = this.root;
    while (item) {
      const parent = trail.at(-1);
      if (ArrayBuffer.isView(item)) {
        item = yield* this.opening(item);
        if (!item) break;
        if (parent) parent.replace(keys[trail.length - 1], item);
        else this.root = item;
      }
      if (trail.push(item) === keys.length) return trail;
      if (trail.length === MOST_KEYS) throw tooDeep();
      item = item.childAt(keys[trail.length - 1]);
    }
    return undefined;
  }

  private *opening(item: Uint8Array): Steps<Opened | undefined> {
    const fault = this.unopenable.get(item);
    if (fault) throw fault;
    if (this.unopenable.has(item)) return undefined;
    const bounds: number[] = [];
    const elements: Child[] = [];
    const members = new OrderedMap<Child>();
    try {
      const kind = yield* childrenInSteps(item, this.pace, (start, end, key) => {
        this.count(BYTES_PER_CHILD);
        if (key === undefined) elements.push(bounds.length);
        else members.set(key, bounds.length);
        bounds.push(start, end);
      });
      if (!kind) return void this.unopenable.set(item, undefined);
      this.count(item.length);
      return new Opened(kind === "map" ? members : elements, item, bounds);
    } catch (error) {
      if (error instanceof InvalidDataError) this.unopenable.set(item, error);
      throw error;
    }
  }

  private count(bytes: number): void {
    this.bytesHandled += bytes;
    if (this.bytesHandled <= MOST_BYTES) return;
    throw new EffuseError(
      "UPDATE_FAILED",
      `The request would work through more than ${MOST_BYTES} bytes of JSON; send less at once, or set the whole value`,
    );
  }
}

const unchangedBytesOf = (item: Item): Uint8Array | undefined =>
  ArrayBuffer.isView(item) ? item : item.edited ? undefined : item.source;
