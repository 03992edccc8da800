import { Budget, naming } from "../limits.js";
import { remember } from "../remember.js";
import { buildAlphabet } from "./alphabet.js";
import { buildProgram, SELF } from "./program.js";
import { DEAD, explore } from "./states.js";
import { parseRegex, sequence } from "./syntax.js";

/**
 * Gives the answer of `compilePattern(source).matches(text)`, but works out only the states that the text passes
 * through. It is for a pattern that has compiled before, and that there was no room to keep.
 */
export function matchOnce(source: string, text: string): boolean {
  return naming("pattern", source, () => {
    const budget = new Budget(source.length);
    const program = buildProgram([{ expression: sequence(parseRegex(source, budget)), reach: SELF }], budget);
    const { letters, classify } = buildAlphabet(program, budget);
    const cells = new Map<number, number>();
    const after = (state: number, index: number): number =>
      remember(cells, state * letters.length + index, () => advance(states[state], index));
    // States that are met in another order can cost a little more, so they have a budget to themselves.
    const { start, states, reaches, advance } = explore(program, letters, new Budget(source.length), after);

    let state = start;
    for (const character of text) {
      state = after(state, classify(character.codePointAt(0) as number));
      if (state === DEAD) return false;
    }
    return reaches[state] === SELF;
  });
}
