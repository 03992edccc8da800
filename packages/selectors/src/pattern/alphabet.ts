import type { Budget } from "../limits.js";
import { remember } from "../remember.js";
import type { Program } from "./program.js";

/** Stands for all the characters that a program cannot tell apart. */
export interface Letter {
  /** A code point, if the letter is one character that the program names. Otherwise -1. */
  readonly literal: number;
  /** Whether it is in each of the program's sets. */
  readonly inSet: readonly boolean[];
}

export interface Alphabet {
  readonly letters: readonly Letter[];
  /** The first code point of each range of them that only Unicode properties tell apart, in order. */
  readonly edges: readonly number[];
  /** The letters of each range in turn, one for each combination of the properties. */
  readonly indexes: readonly number[];
  /** The index of a code point's letter. */
  classify(code: number): number;
}

/** Sorts all of Unicode into the few letters that matter to a program. */
export function buildAlphabet({ literals, sets }: Program, budget: Budget): Alphabet {
  const cuts = new Set([0]);
  const named = new Set<RegExp>();
  let weight = 20;
  for (const code of literals) cuts.add(code).add(code + 1);
  for (const set of sets) {
    for (const edge of set.edges) cuts.add(edge);
    for (const property of set.properties) named.add(property);
    weight += 2 + set.key.length / 8;
  }
  const edges = [...cuts].sort((a, b) => a - b);
  const properties = [...named];

  // Listing a property's characters takes a scan of Unicode, so every combination is assumed to occur.
  const combinations = 2 ** properties.length;
  budget.spend(edges.length * combinations * weight);
  const letters: Letter[] = [];
  const bySignature = new Map<string, number>();
  const indexes: number[] = [];
  for (const code of edges) {
    const literal = literals.has(code) ? code : -1;
    for (let bits = 0; bits < combinations; bits++) {
      const held = properties.filter((_, bit) => bits & (1 << bit));
      const inSet = sets.map((set) => set.has(code, held));
      indexes.push(remember(bySignature, `${literal} ${inSet}`, () => letters.push({ literal, inSet }) - 1));
    }
  }
  return { letters, edges, indexes, classify: classifier(edges, properties, indexes) };
}

function classifier(edges: number[], properties: RegExp[], indexes: number[]): Alphabet["classify"] {
  return (code) => {
    let index = 0;
    for (let end = edges.length; end - index > 1; ) {
      const middle = (index + end) >> 1;
      if (edges[middle] <= code) index = middle;
      else end = middle;
    }
    for (let bit = properties.length; bit-- > 0; ) {
      index = index * 2 + Number(properties[bit].test(String.fromCodePoint(code)));
    }
    return indexes[index];
  };
}
