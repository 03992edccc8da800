import { datatypes } from "@effuse/datatypes";
import { quotes, seededRandom, traded } from "./samples.js";

export interface Edit {
  name: string;
  old: Uint8Array;
  next: Uint8Array;
}

const QUOTE_BYTES = 86;
const encode = (value: unknown): Uint8Array => datatypes.json().writeValueToArray(value);
const join = (parts: Uint8Array[]): Uint8Array => new Uint8Array(Buffer.concat(parts));

/** The ranges between `count` random cuts in `length` items. */
function pieces(length: number, count: number, seed: number): [start: number, end: number][] {
  const random = seededRandom(seed);
  const cuts = Array.from({ length: count }, () => random(length)).sort((a, b) => a - b);
  return [0, ...cuts].map((start, index) => [start, cuts[index] ?? length]);
}

/** The second and fourth of five pieces change places. */
const swapped = <Piece>([a, b, c, d, e]: Piece[]): Piece[] => [a, d, c, b, e];

/** Pairs of values of about `size` bytes, which differ in `count` places unless their name says otherwise. */
export function edits(size: number, count: number): Edit[] {
  const random = seededRandom(size);
  const noise = (length: number): Uint8Array => new Uint8Array(length).map(() => random(256));
  const bytes = noise(size);
  const bytePieces = (cuts: number): Uint8Array[] =>
    pieces(size, cuts, 1).map((range) => bytes.subarray(...range));
  const ofBytes = (name: string, parts: Uint8Array[]): Edit => ({
    name: `bytes, ${name}`,
    old: bytes,
    next: join(parts),
  });

  const list = quotes(Math.round(size / QUOTE_BYTES));
  const document = encode(list);
  const listPieces = (cuts: number) => pieces(list.length, cuts, 2).map((range) => list.slice(...range));
  const ofJson = (name: string, next: unknown[]): Edit => ({
    name: `JSON, ${name}`,
    old: document,
    next: encode(next),
  });
  const fresh = quotes(count, 3);

  const [firstBytes, ...laterBytes] = bytePieces(count);
  const [firstQuotes, ...laterQuotes] = listPieces(count);
  return [
    ofBytes("scattered edits", [firstBytes, ...laterBytes.flatMap((part) => [noise(4), part.subarray(4)])]),
    ofBytes("insertions", [firstBytes, ...laterBytes.flatMap((part) => [noise(16), part])]),
    ofBytes("two blocks moved", swapped(bytePieces(4))),
    ofJson(
      "scattered edits",
      firstQuotes.concat(
        ...laterQuotes.map((part) => part.map((quote, index) => (index ? quote : traded(quote)))),
      ),
    ),
    ofJson("insertions", firstQuotes.concat(...laterQuotes.map((part, index) => [fresh[index], ...part]))),
    ofJson("two blocks moved", swapped(listPieces(4)).flat()),
    ofJson(
      "entries sorted",
      list.toSorted((a, b) => a.volume - b.volume),
    ),
    ofJson("every entry edited", list.map(traded)),
  ];
}

/** What a server sees most: a small JSON value in which one entry changes. */
export function singleUpdates(): Edit[] {
  return [1, 58].map((count) => {
    const list = quotes(count);
    const old = encode(list);
    return {
      name: `JSON of ${old.length} bytes`,
      old,
      next: encode(list.with(count >> 1, traded(list[count >> 1]))),
    };
  });
}
