import { stringDataType } from "@effuse/datatypes";
import { containerAt, depthOf } from "@effuse/datatypes/server";
import { EffuseError, InvalidDataError } from "@effuse/errors";

/** Part of a document: its CBOR bytes, until something inside it is looked for. */
export type Item = Uint8Array | Opened;

/** An array or map, taken apart one level deep. */
export interface Opened {
  readonly children: Item[] | Map<string, Item>;
  /** Its bytes, for as long as nothing inside it has changed. */
  original: Uint8Array | undefined;
}

// Work is counted in bytes read or written. This much takes about a second at worst.
const MOST_WORK = 64 * 1024 * 1024;
const WORK_PER_CHILD = 48;
const DEEPEST = 1000;

// Changed containers are written as the clients write them, without a length.
const OPEN_ARRAY = Uint8Array.of(0x9f);
const OPEN_MAP = Uint8Array.of(0xbf);
const CLOSE = Uint8Array.of(0xff);

/** Throws InvalidDataError unless the bytes are one JSON value, within the limit on nesting. */
export function checkJson(bytes: Uint8Array, maxValueDepth: number): void {
  const most = Math.min(maxValueDepth, DEEPEST);
  if (depthOf(bytes) > most)
    throw new InvalidDataError(`The value is nested too deeply; maxValueDepth is ${most}`);
}

/** The array index that a pointer's key stands for, or NaN. */
export const indexOf = (key: string): number => (/^(0|[1-9]\d*)$/.test(key) ? Number(key) : Number.NaN);

/**
 * A JSON value that one request reads or edits by pointer. Only the containers on the way to a pointer are taken
 * apart, once each. Everything else keeps its bytes, and with them the key order, exact integers and byte strings
 * that a round trip through JavaScript objects would lose.
 */
export class JsonDocument {
  private work = 0;

  constructor(public root: Item) {}

  /** The item that a pointer's keys name. Throws InvalidDataError if the way there is not valid CBOR. */
  itemAt(keys: readonly string[]): Item | undefined {
    if (keys.length === 0) return this.root;
    const parent = this.trailTo(keys.slice(0, -1))?.at(-1);
    return parent && childOf(parent, keys[keys.length - 1]);
  }

  /** The children of the container that `keys` name, for the caller to change. */
  edit(keys: readonly string[]): Opened["children"] | undefined {
    const trail = this.trailTo(keys);
    for (const container of trail ?? []) container.original = undefined;
    const children = trail?.at(-1)?.children;
    // Inserting into an array moves the rest of it.
    if (Array.isArray(children)) this.charge(children.length / 4);
    return children;
  }

  bytesOf(item: Item): Uint8Array {
    const pieces: Uint8Array[] = [];
    this.write(item, pieces, 0);
    if (pieces.length === 1) return pieces[0];
    const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
    let offset = 0;
    for (const piece of pieces) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
    return bytes;
  }

  private write(item: Item, pieces: Uint8Array[], depth: number): void {
    const bytes = item instanceof Uint8Array ? item : item.original;
    if (bytes) {
      this.charge(bytes.length);
      pieces.push(bytes);
      return;
    }
    if (depth >= DEEPEST)
      throw new EffuseError(
        "UPDATE_FAILED",
        `The value is nested too deeply; maxValueDepth is at most ${DEEPEST}`,
      );
    const { children } = item as Opened;
    pieces.push(Array.isArray(children) ? OPEN_ARRAY : OPEN_MAP);
    for (const [key, child] of children.entries()) {
      this.charge(WORK_PER_CHILD);
      if (typeof key === "string") this.write(stringDataType.writeValueToArray(key), pieces, depth);
      this.write(child, pieces, depth + 1);
    }
    pieces.push(CLOSE);
  }

  /** The containers from the root down to the one that `keys` name, or nothing if there is none there. */
  private trailTo(keys: readonly string[]): Opened[] | undefined {
    let container = this.open(this.root);
    if (!container) return undefined;
    this.root = container;
    const trail = [container];
    for (const key of keys) {
      const { children }: Opened = container;
      container = this.open(childOf(container, key));
      if (!container) return undefined;
      if (Array.isArray(children)) children[indexOf(key)] = container;
      else children.set(key, container);
      trail.push(container);
    }
    return trail;
  }

  private open(item: Item | undefined): Opened | undefined {
    if (!(item instanceof Uint8Array)) return item;
    const container = containerAt(item);
    if (!container) return undefined;
    this.charge(item.length + container.length * WORK_PER_CHILD);
    const children: Opened["children"] = container.kind === "map" ? new Map() : [];
    for (const { key, start, end } of container.children()) {
      if (Array.isArray(children)) children.push(item.subarray(start, end));
      else children.set(key, item.subarray(start, end));
    }
    return { children, original: item };
  }

  private charge(work: number): void {
    this.work += work;
    if (this.work <= MOST_WORK) return;
    throw new EffuseError(
      "UPDATE_FAILED",
      `The request would work through more than ${MOST_WORK} bytes of JSON; send less at once, or set the whole value`,
    );
  }
}

const childOf = ({ children }: Opened, key: string): Item | undefined =>
  Array.isArray(children) ? children[indexOf(key)] : children.get(key);

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
