// The first byte of a CBOR item (RFC 8949): a major type in the top three bits, and a width below them.
export const MAJOR_TYPE = 0xe0;
export const UNSIGNED = 0x00;
export const NEGATIVE = 0x20;
export const BYTES = 0x40;
export const TEXT = 0x60;
export const ARRAY = 0x80;
export const MAP = 0xa0;
export const TAG = 0xc0;

export const WIDTH = 0x1f;
export const ONE_BYTE = 24;
export const TWO_BYTES = 25;
export const FOUR_BYTES = 26;
export const EIGHT_BYTES = 27;
export const INDEFINITE = 31;

export const FALSE = 0xf4;
export const TRUE = 0xf5;
export const NULL = 0xf6;
export const UNDEFINED = 0xf7;
export const FLOAT16 = 0xf9;
export const FLOAT32 = 0xfa;
export const FLOAT64 = 0xfb;
export const BREAK = 0xff;

/** How many arrays and maps may lie one inside another. */
export const MAX_DEPTH = 1000;

/** The size of the shortest head that holds `argument`, which is below 2^32. */
export const headSize = (argument: number): number =>
  argument < ONE_BYTE ? 1 : argument < 0x100 ? 2 : argument < 0x10000 ? 3 : 5;

// The tags of RFC 8949, section 3.4.3.
export const BIGNUM = 2;
export const NEGATIVE_BIGNUM = 3;
