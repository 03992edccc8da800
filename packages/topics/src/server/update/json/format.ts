// The CBOR that patches write. Containers are written as the clients write them, without a length.
export const OPEN_ARRAY = 0x9f;
export const OPEN_MAP = 0xbf;
export const CLOSE = 0xff;
export const LITERALS = { false: 0xf4, true: 0xf5, null: 0xf6 };

/** How deeply the clients let a value nest. */
export const DEEPEST = 1000;

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && Buffer.compare(a, b) === 0;
