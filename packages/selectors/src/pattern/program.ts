import type { Budget } from "../limits.js";
import { SLASH } from "../paths.js";
import { remember } from "../remember.js";
import { type CharSet, not, union } from "./char-set.js";
import type { Expression } from "./syntax.js";

/** What a match of a text selects, as bits: the text itself, and the paths below it. */
export const SELF = 1;
export const DESCENDANTS = 2;

/** An expression, and what matching it selects. */
export interface Rule {
  readonly expression: Expression;
  readonly reach: number;
}

/** A node of a nondeterministic automaton. One with no optional field is a plain fork. */
export interface Instruction {
  readonly id: number;
  readonly next: Instruction[];
  /** What to consume: a code point, or the complement (`~`) of a set's index. */
  readonly reads?: number;
  /** The start of a lookahead. */
  readonly ahead?: Instruction;
  /** The index of the set that the previous character must be in. */
  readonly behind?: number;
  readonly negated?: boolean;
  /** What is selected if the text ends here. */
  readonly reach?: number;
}

export interface Program {
  readonly start: Instruction;
  /** Where every lookahead ends. It accepts whatever follows. */
  readonly found: Instruction;
  readonly literals: ReadonlySet<number>;
  readonly sets: readonly CharSet[];
  readonly looksBehind: boolean;
}

/** Builds one program that tries all of `rules` at once. */
export function buildProgram(rules: readonly Rule[], budget: Budget): Program {
  const literals = new Set([SLASH]);
  const sets: CharSet[] = [];
  const setIndexes = new Map<string, number>();
  let size = 0;
  let looksBehind = false;
  // Equal endings are shared. Otherwise `.*a.*|.*b.*|…` would need a state for each subset of its options.
  const endings = new Map<string, Instruction>();

  function emit(next: Instruction[], fields?: Partial<Instruction>): Instruction {
    const { reads, ahead, behind, negated, reach } = fields ?? {};
    return { id: size++, next, reads, ahead, behind, negated, reach };
  }

  function indexOf(set: CharSet): number {
    budget.spend(set.key.length / 4);
    return remember(setIndexes, set.key, () => sets.push(set) - 1);
  }

  /** What an instruction reads to match `node`, if one instruction is enough. */
  function readsOf(node: Expression): number | undefined {
    if (typeof node !== "number") return node.kind === "set" ? ~indexOf(node) : undefined;
    literals.add(node);
    return node;
  }

  function build(node: Expression, next: Instruction): Instruction {
    budget.spend(30);
    if (typeof node === "number" || node.kind === "set") {
      const reads = readsOf(node);
      return remember(endings, `${next.id} ${reads}`, () => emit([next], { reads }));
    }
    switch (node.kind) {
      case "sequence":
        return node.parts.reduceRight((rest: Instruction, part) => build(part, rest), next);
      case "choice":
        return emit(node.parts.map((part) => build(part, next)));
      case "ahead":
        return emit([next], { ahead: build(node.body, found), negated: node.negated });
      case "behind":
        looksBehind = true;
        return emit([next], { behind: indexOf(node.body), negated: node.negated });
      case "repeat": {
        const { body, min, max } = node;
        let start = next;
        if (max === Infinity) {
          start = remember(endings, `${next.id}*${readsOf(body) ?? `#${size}`}`, () => {
            const loop = emit([next]);
            loop.next.push(build(body, loop));
            return loop;
          });
        } else {
          for (let count = min; count < max; count++) start = emit([build(body, start), next]);
        }
        for (let count = 0; count < min; count++) start = build(body, start);
        return start;
      }
    }
  }

  const found = emit([], { reads: readsOf(not(union([]))), reach: SELF });
  found.next.push(found);
  const ends = [0, 1, 2, 3].map((reach) => emit([], { reach }));
  const start = emit(rules.map(({ expression, reach }) => build(expression, ends[reach])));
  return { start, found, literals, sets, looksBehind };
}
