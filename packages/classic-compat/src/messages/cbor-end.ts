import { InvalidDataError } from "@effuse/errors";

const BREAK = 0xff;
const UNTIL_BREAK = Number.POSITIVE_INFINITY;

/** Where the CBOR item at `start` ends. This only measures it: the JSON data type checks and reads it. */
export function cborEnd(bytes: Uint8Array, start: number): number {
  // How many items each open container still has to give.
  const wanted = [1];
  let at = start;
  while (wanted.length > 0 && at < bytes.length) {
    const initial = bytes[at++];
    const [major, short] = [initial >> 5, initial & 31];
    let count = short < 24 ? short : 0;
    for (let left = short >= 24 && short < 28 ? 1 << (short - 24) : 0; left > 0; left--) {
      count = count * 256 + (bytes[at++] ?? 0);
    }
    wanted[wanted.length - 1]--;
    if (initial === BREAK) wanted.pop();
    else if (short === 31) wanted.push(UNTIL_BREAK);
    else if (major === 2 || major === 3) at += count;
    else if (major >= 4 && major <= 6) wanted.push([count, count * 2, 1][major - 4]);
    while (wanted.at(-1) === 0) wanted.pop();
  }
  if (wanted.length > 0 || at > bytes.length) {
    throw new InvalidDataError(`The data at byte ${start} is not a whole CBOR object`);
  }
  return at;
}
