import type { Budget } from "./limits.js";
import { isAtOrBelow } from "./paths.js";
import { Automaton, SOME_DESCENDANTS } from "./pattern/automaton.js";
import { DESCENDANTS, type Rule, SELF } from "./pattern/program.js";
import { sequence } from "./pattern/syntax.js";
import { remember } from "./remember.js";
import type { Member } from "./selector-syntax.js";

/**
 * Members with the same prefix are merged into at most this many automata. More would let a large set
 * multiply the cost of every path; fewer would multiply states, and refuse more sets as too complex.
 */
const MAX_PASSES = 8;

/** The members that have one prefix. */
interface Branch {
  /** What the wholly literal ones select. */
  reach: number;
  readonly automata: Automaton[];
  children?: Map<string, Branch>;
}

/** Matches paths against any number of members, trying only those whose prefix a path has. */
export class PathMatcher {
  readonly #prefix: string;
  readonly #root: Branch = { reach: 0, automata: [] };

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** Takes the members, whose prefixes are all at or below its own. It yields before each automaton. */
  *compiling(members: readonly Member[], budget: Budget): Generator<undefined, void> {
    const rules = new Map<Branch, Rule[]>();
    for (const { prefix: path, rest, reach } of members) {
      const branch = this.#branchAt(path);
      if (rest.length === 0) branch.reach |= reach;
      else remember(rules, branch, () => []).push({ expression: sequence(rest), reach });
    }
    // Large sets tend to repeat one ending, such as `/.*`, under many prefixes.
    const compiled = new Map<string, Automaton>();
    for (const [branch, list] of rules) {
      const size = Math.ceil(list.length / MAX_PASSES);
      for (let at = 0; at < list.length; at += size) {
        yield;
        const pass = list.slice(at, at + size);
        const key = JSON.stringify(pass, (_, node) => (node.kind === "set" ? node.key : node));
        branch.automata.push(remember(compiled, key, () => new Automaton(pass, budget)));
      }
    }
  }

  #branchAt(path: string): Branch {
    let branch = this.#root;
    if (path === this.#prefix) return branch;
    for (const segment of path.slice(this.#prefix ? this.#prefix.length + 1 : 0).split("/")) {
      branch.children ??= new Map();
      branch = remember(branch.children, segment, () => ({ reach: 0, automata: [] }));
    }
    return branch;
  }

  /** What is selected at a canonical path at or below the prefix, as bits. Nothing, for any other path. */
  match(path: string): number {
    if (!isAtOrBelow(path, this.#prefix)) return 0;
    let bits = 0;
    let branch: Branch | undefined = this.#root;
    let at = this.#prefix.length;
    while (branch) {
      const { reach, automata, children }: Branch = branch;
      for (const automaton of automata) bits |= automaton.run(path, at);
      if (at === path.length) return bits | reach | (children ? SOME_DESCENDANTS : 0);
      if (reach & DESCENDANTS) return SELF | DESCENDANTS;
      if (!children) break;
      const start = at > 0 ? at + 1 : 0;
      const slash = path.indexOf("/", at + 1);
      at = slash < 0 ? path.length : slash;
      branch = children.get(path.slice(start, at));
    }
    return bits;
  }
}
