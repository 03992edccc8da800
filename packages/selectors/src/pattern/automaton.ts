import type { Budget } from "../limits.js";
import { SLASH } from "../paths.js";
import { type Alphabet, buildAlphabet } from "./alphabet.js";
import { buildProgram, DESCENDANTS, type Rule, SELF } from "./program.js";
import { buildStates, DEAD } from "./states.js";

/** A third bit beside `SELF` and `DESCENDANTS`: some path below the text may be selected. */
export const SOME_DESCENDANTS = 4;

/** A deterministic automaton. It costs one table lookup a character, whatever it was built from. */
export class Automaton {
  readonly #classify: Alphabet["classify"];
  readonly #ascii: number[] = [];
  readonly #width: number;
  readonly #start: number;
  readonly #table: number[];
  readonly #reaches: number[];

  constructor(rules: readonly Rule[], budget: Budget) {
    budget.spend(1200);
    const program = buildProgram(rules, budget);
    const { letters, classify } = buildAlphabet(program, budget);
    const { start, table, reaches } = buildStates(program, letters, budget);
    for (let code = 0; code < 128; code++) this.#ascii.push(classify(code));
    this.#classify = classify;
    this.#width = letters.length;
    this.#start = start;
    this.#table = table;
    this.#reaches = reaches;
  }

  /** Reads `text` from an index to its end, and says what is selected there, as bits. */
  run(text: string, from: number): number {
    const ascii = this.#ascii;
    const table = this.#table;
    const width = this.#width;
    let state = this.#start;
    for (let at = from; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code === SLASH && this.#reaches[state] & DESCENDANTS) return SELF | DESCENDANTS;
      if (code < 128) state = table[state * width + ascii[code]];
      else {
        code = text.codePointAt(at) as number;
        if (code > 0xffff) at++;
        state = table[state * width + this.#classify(code)];
      }
      if (state === DEAD) return 0;
    }
    return this.#reaches[state] | (table[state * width + ascii[SLASH]] === DEAD ? 0 : SOME_DESCENDANTS);
  }
}
