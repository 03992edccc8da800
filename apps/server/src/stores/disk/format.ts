import { crc32 } from "node:zlib";
import { decode, encode } from "@effuse/protocol";
import { bytes, struct, text, v32, v64 } from "@effuse/protocol/server";
import type { Entries } from "./keeper-program.js";

// docs/storage-formats.md describes all of this. Every later release must read it.
export const FORMAT = 1;
export const HEADER_KEY = 0;

/** What the records must add up to. LMDB has no checksums, so this is how a missing one is noticed. */
export interface Header {
  /** The last revision given out. */
  readonly revision: number;
  readonly count: number;
  /** Of the revisions that are kept, modulo 2³². */
  readonly sum: number;
}

export const EMPTY: Header = { revision: 0, count: 0, sum: 0 };

export const sameHeader = (a: Header, b: Header): boolean =>
  a.revision === b.revision && a.count === b.count && a.sum === b.sum;

const headerCodec = struct({ format: v32, revision: v64, count: v64, sum: v64 });
export const recordCodec = struct({ collection: text, key: text, bytes });

export const encodeHeader = (header: Header): Uint8Array =>
  encode(headerCodec, { format: FORMAT, ...header });

export const decodeHeader = (body: Uint8Array): Header & { format: number } => decode(headerCodec, body);

const CHECKSUM_BYTES = 4;
// Seeding with the key makes a sound value under the wrong key fail too.
const checksum = (key: number, body: Uint8Array): number => crc32(body, key % 2 ** 32);

/** Puts a checksum before each body. */
export function pack(bodies: ReadonlyMap<number, Uint8Array>): Entries {
  const sizes = new Uint32Array(bodies.size);
  let count = 0;
  for (const body of bodies.values()) sizes[count++] = CHECKSUM_BYTES + body.length;
  const data = Buffer.allocUnsafe(sizes.reduce((sum, size) => sum + size, 0));
  let end = 0;
  for (const [key, body] of bodies) {
    end = data.writeUInt32BE(checksum(key, body), end);
    data.set(body, end);
    end += body.length;
  }
  return { keys: new Float64Array(bodies.keys()), sizes, data };
}

/** Visits each body, and throws at one that fails its checksum. */
export function unpack({ keys, sizes, data }: Entries, visit: (key: number, body: Uint8Array) => void): void {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  for (let index = 0, start = 0; index < keys.length; start += sizes[index++]) {
    const size = sizes[index] - CHECKSUM_BYTES;
    const body = size > 0 && new Uint8Array(data.buffer, data.byteOffset + start + CHECKSUM_BYTES, size);
    if (!body || view.getUint32(start) !== checksum(keys[index], body))
      throw new Error(`entry ${keys[index]} fails its checksum`);
    visit(keys[index], body);
  }
}
