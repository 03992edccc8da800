import type { Budget } from "../limits.js";
import { SLASH } from "../paths.js";
import { type Alphabet, buildAlphabet } from "./alphabet.js";
import { buildProgram, DESCENDANTS, type Rule, SELF } from "./program.js";
import { buildStates, DEAD, type States } from "./states.js";

/** A third bit beside `SELF` and `DESCENDANTS`: some path below the text may be selected. */
export const SOME_DESCENDANTS = 4;

// Measured on V8 and rounded up. A number in an array takes 8 bytes, and an array may be half as long again.
const AUTOMATON_BYTES = 2048;
const NUMBER_BYTES = 12;

/** A deterministic automaton. It costs one table lookup a character, whatever it was built from. */
export class Automaton {
  readonly alphabet: Omit<Alphabet, "letters">;
  readonly states: States;
  /** How many letters there are. */
  readonly width: number;
  /** The most memory that it takes. */
  readonly bytes: number;
  readonly #ascii: number[];

  constructor(rules: readonly Rule[], budget: Budget) {
    budget.spend(1200);
    const program = buildProgram(rules, budget);
    const { letters, ...alphabet } = buildAlphabet(program, budget);
    this.alphabet = alphabet;
    this.states = buildStates(program, letters, budget);
    this.width = letters.length;
    this.#ascii = Array.from({ length: 128 }, (_, code) => alphabet.classify(code));
    const { table, reaches } = this.states;
    const numbers = table.length + reaches.length + alphabet.edges.length + alphabet.indexes.length;
    this.bytes = AUTOMATON_BYTES + NUMBER_BYTES * numbers;
    budget.onCompiled?.(this.bytes);
  }

  /** Whether all of a text is selected. It pauses, since a character that needs Unicode properties is slow to read. */
  *accepting(text: string, charactersPerPause: number): Generator<undefined, boolean, void> {
    let state = this.states.start;
    for (let at = 0; at < text.length && state !== DEAD; ) {
      if (at > 0) yield;
      let end = Math.min(at + charactersPerPause, text.length);
      if ((text.codePointAt(end - 1) as number) > 0xffff) end++;
      state = this.#stateAfter(state, text, at, end);
      at = end;
    }
    return (this.states.reaches[state] & SELF) !== 0;
  }

  #stateAfter(start: number, text: string, from: number, end: number): number {
    const { table } = this.states;
    let state = start;
    for (let at = from; at < end; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      state = table[state * this.width + (code < 128 ? this.#ascii[code] : this.alphabet.classify(code))];
    }
    return state;
  }

  /** Reads `text` from an index to its end, and says what is selected there, as bits. */
  run(text: string, from: number): number {
    const ascii = this.#ascii;
    const { width, states } = this;
    const { table, reaches } = states;
    let state = states.start;
    for (let at = from; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code === SLASH && reaches[state] & DESCENDANTS) return SELF | DESCENDANTS;
      if (code < 128) state = table[state * width + ascii[code]];
      else {
        code = text.codePointAt(at) as number;
        if (code > 0xffff) at++;
        state = table[state * width + this.alphabet.classify(code)];
      }
      if (state === DEAD) return 0;
    }
    return reaches[state] | (table[state * width + ascii[SLASH]] === DEAD ? 0 : SOME_DESCENDANTS);
  }
}
