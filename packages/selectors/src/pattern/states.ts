import type { Budget } from "../limits.js";
import { remember } from "../remember.js";
import type { Letter } from "./alphabet.js";
import { type Instruction, type Program, SELF } from "./program.js";

/** The state from which nothing matches. */
export const DEAD = 0;
/** The state of a lookahead that has succeeded. */
const FOUND = 1;

/**
 * One way through the program so far, and the lookaheads that it passed and that are still undecided.
 * Each condition is twice the state that the lookahead has reached, plus one if it is negated.
 */
interface Thread {
  readonly at: Instruction;
  readonly conditions: readonly number[];
}

export interface States {
  readonly start: number;
  /** The next state, at `state * letters.length + letter`. */
  readonly table: number[];
  /** For each state, what is selected if the text ends there. */
  readonly reaches: number[];
}

/** The states that have been met so far. Each is a set of threads. */
interface Explorer extends Omit<States, "table"> {
  readonly states: readonly (readonly Thread[])[];
  /** The state that follows a state's `threads` on the letter at `index`. It may be a new one. */
  advance(threads: readonly Thread[], index: number): number;
}

/** Makes a program deterministic, with all its states worked out in advance. */
export function buildStates(program: Program, letters: readonly Letter[], budget: Budget): States {
  const table: number[] = [];
  // A lookahead's state is numbered before any state that waits on it, so its row is ready in time.
  const after = (state: number, index: number): number => table[state * letters.length + index];
  const { start, states, reaches, advance } = explore(program, letters, budget, after);
  for (const threads of states) {
    budget.spend(letters.length * (1 + threads.length / 4));
    for (let index = 0; index < letters.length; index++) table.push(advance(threads, index));
  }
  return { start, table, reaches };
}

/** `after` gives the next state of a lookahead. */
export function explore(
  program: Program,
  letters: readonly Letter[],
  budget: Budget,
  after: (state: number, index: number) => number,
): Explorer {
  const states: Thread[][] = [[], [{ at: program.found, conditions: [] }]];
  const reaches = [0, SELF];
  const byKey = new Map([["", DEAD]]);
  // Many cells move the same threads, and need settling only once.
  const byMoves = new Map<string, number>();

  const holdsAtEnd = (condition: number): boolean => reaches[condition >> 1] > 0 !== (condition % 2 === 1);

  /** Queues a thread without the conditions that are decided, unless one was decided against it. */
  function queue(threads: Thread[], at: Instruction, conditions: readonly number[]): void {
    budget.spend(8 + 12 * conditions.length);
    if (conditions.length === 0) threads.push({ at, conditions });
    else if (conditions.every((condition) => condition >> 1 > FOUND || holdsAtEnd(condition))) {
      const open = new Set(conditions.filter((condition) => condition >> 1 > FOUND));
      threads.push({ at, conditions: [...open].sort((a, b) => a - b) });
    }
  }

  /** The state that `seeds` are in once each has gone as far as it can without reading. */
  function settle(seeds: readonly Thread[], previous?: Letter): number {
    const threads: Thread[] = [];
    for (const { at, conditions } of seeds) queue(threads, at, conditions);
    budget.spend(40);
    const seen = new Set<string | number>();
    const keys: (string | number)[] = [];
    const waiting: Thread[] = [];
    let reach = 0;
    for (const thread of threads) {
      const { at, conditions } = thread;
      const key = conditions.length > 0 ? `${at.id}:${conditions.join(":")}` : at.id;
      if (key === program.found.id) return FOUND;
      if (seen.has(key)) continue;
      seen.add(key);
      if (at.reads !== undefined || at.reach) {
        keys.push(key);
        waiting.push(thread);
        if (at.reach && conditions.every(holdsAtEnd)) reach |= at.reach;
      } else if (at.ahead) {
        const state = settle([{ at: at.ahead, conditions: [] }], previous);
        queue(threads, at.next[0], [...conditions, state * 2 + Number(at.negated)]);
      } else if (at.behind === undefined || Boolean(previous?.inSet[at.behind]) !== at.negated) {
        for (const next of at.next) queue(threads, next, conditions);
      }
    }

    return remember(byKey, keys.sort().join(), () => {
      reaches.push(reach);
      return states.push(waiting) - 1;
    });
  }

  function advance(threads: readonly Thread[], index: number): number {
    const letter = letters[index];
    const moved: Thread[] = [];
    let moves = program.looksBehind ? `${index}` : "";
    for (const {
      at: { reads, next },
      conditions,
    } of threads) {
      if (reads === undefined || (reads < 0 ? !letter.inSet[~reads] : reads !== letter.literal)) continue;
      const advanced = conditions.map((old) => after(old >> 1, index) * 2 + (old % 2));
      moved.push({ at: next[0], conditions: advanced });
      moves += advanced.length > 0 ? ` ${next[0].id}:${advanced}` : ` ${next[0].id}`;
      budget.spend(3 + 6 * advanced.length);
    }
    return moved.length > 0 ? remember(byMoves, moves, () => settle(moved, letter)) : DEAD;
  }

  return { start: settle([{ at: program.start, conditions: [] }]), states, reaches, advance };
}
