import { SLASH } from "../paths.js";
import type { Automaton } from "../pattern/automaton.js";
import { DESCENDANTS, SELF } from "../pattern/program.js";
import { DEAD } from "../pattern/states.js";

// Two automata are compared by running them side by side on every path at once: each pair of states that some path
// leads to is visited once. Where the search would be long, or Unicode properties blur it, it errs towards "found".

/** Beside an automaton's own states: the path has passed below one whose descendants are all selected. */
const BELOW = -1;
const MOST_MOVES = 20_000;

/** An automaton, part of the way through a path. */
export interface Cursor {
  readonly automaton: Automaton;
  readonly state: number;
}

function move({ states, width }: Automaton, state: number, letter: number, isSlash: boolean): number {
  if (state === BELOW || (isSlash && states.reaches[state] & DESCENDANTS)) return BELOW;
  return states.table[state * width + letter];
}

const selects = ({ states }: Automaton, state: number): boolean =>
  state === BELOW || (states.reaches[state] & SELF) !== 0;

export function cursorAfter(automaton: Automaton, text: string): Cursor {
  let state = automaton.states.start;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    state = move(automaton, state, automaton.alphabet.classify(code), code === SLASH);
  }
  return { automaton, state };
}

/** The letters that each automaton may read for one character, and whether that is the slash. */
function letterPairs(one: Automaton, other: Automaton): [number, number, boolean][] {
  const [left, right] = [one, other].map(({ alphabet: { edges, indexes } }) => ({
    edges,
    lettersAt(range: number): Set<number> {
      const count = indexes.length / edges.length;
      return new Set(indexes.slice(range * count, (range + 1) * count));
    },
  }));
  const pairs = new Map<number, [number, number, boolean]>();
  for (let a = 0, b = 0; ; ) {
    const isSlash = Math.max(left.edges[a], right.edges[b]) === SLASH;
    const rightLetters = right.lettersAt(b);
    for (const first of left.lettersAt(a))
      for (const second of rightLetters) pairs.set(first * other.width + second, [first, second, isSlash]);
    const [nextLeft = Infinity, nextRight = Infinity] = [left.edges[a + 1], right.edges[b + 1]];
    if (nextLeft === Infinity && nextRight === Infinity) return [...pairs.values()];
    if (nextLeft <= nextRight) a++;
    if (nextRight <= nextLeft) b++;
  }
}

/**
 * False only if no way of finishing the path is selected by `one`, and also selected (or, with `unselected`, not
 * selected) by `other`. `atTop` says that nothing has been read yet.
 */
export function mayFindPath(one: Cursor, other: Cursor, unselected: boolean, atTop: boolean): boolean {
  const [left, right] = [one.automaton, other.automaton];
  const [leftRanges, rightRanges] = [left.alphabet, right.alphabet];
  const blur =
    (leftRanges.indexes.length / leftRanges.edges.length) *
    (rightRanges.indexes.length / rightRanges.edges.length);
  if (blur * (leftRanges.edges.length + rightRanges.edges.length) > MOST_MOVES) return true;

  const pairs = letterPairs(left, right);
  const seen = new Set<number>();
  const visits: [left: number, right: number, inEmptySegment: boolean][] = [[one.state, other.state, atTop]];
  let moves = 0;
  for (const [a, b, inEmptySegment] of visits) {
    if (a === DEAD || b === (unselected ? BELOW : DEAD)) continue;
    if (!inEmptySegment && selects(left, a) && selects(right, b) !== unselected) return true;
    moves += pairs.length;
    if (moves > MOST_MOVES) return true;
    for (const [first, second, isSlash] of pairs) {
      if (isSlash && inEmptySegment) continue;
      const nextLeft = move(left, a, first, isSlash);
      const nextRight = move(right, b, second, isSlash);
      const key = ((nextLeft + 1) * (right.states.reaches.length + 1) + nextRight + 1) * 2 + Number(isSlash);
      if (!seen.has(key)) visits.push([nextLeft, nextRight, isSlash]);
      seen.add(key);
    }
  }
  return false;
}
