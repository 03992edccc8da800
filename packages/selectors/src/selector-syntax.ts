import { type Budget, refuse } from "./limits.js";
import { canonicalPath, isValidPath, parentOf, SLASH } from "./paths.js";
import { DESCENDANTS, SELF } from "./pattern/program.js";
import { type Expression, parseRegex } from "./pattern/syntax.js";

export const SEPARATOR = "////";

/** A selector that is not a set, taken apart. */
export interface Member {
  readonly expression: string;
  readonly prefix: string;
  /** What must follow the prefix, starting with its `/`. Empty if the selector is all literal. */
  readonly rest: readonly Expression[];
  /** `SELF`, `DESCENDANTS` or both. */
  readonly reach: number;
  readonly maxDepth: number;
}

/** The members of a set, with nested sets flattened. */
export function splitSet(expression: string): string[] {
  const body = expression.replace(/^#+/, "");
  if (body === "") return [];
  // In a longer run of slashes the last four separate, which leaves a member its qualifier.
  return body
    .split(/\/{4}(?!\/)/)
    .filter((member) => !/^#+$/.test(member))
    .map((member) => member.replace(/^#+/, ""));
}

export function parseMember(text: string, budget: Budget): Member {
  if (text === "") refuse("an expression is empty");
  if ("$%&<".includes(text[0])) refuse(`${text[0]} is reserved as a first character; put > before a path`);
  if (text[0] === "?" || text[0] === "*") return parsePatternMember(text, budget);

  const expression = text[0] === ">" ? text : `>${text}`;
  const prefix = canonicalPath(expression.slice(1));
  // Applications write `>a//` by mistake and the stock client lets them. It selects nothing.
  if (!isValidPath(prefix) || prefix[0] === "/") refuse("the path has an empty segment");
  return { expression, prefix, rest: [], reach: SELF, maxDepth: prefix.split("/").length };
}

function parsePatternMember(expression: string, budget: Budget): Member {
  if (expression.includes(SEPARATOR)) refuse(`${SEPARATOR} may only separate the members of a set`);
  const qualifier = expression.endsWith("//") ? 2 : Number(expression.endsWith("/"));
  const body = canonicalPath(expression.slice(1, expression.length - qualifier));
  const split = expression[0] === "?";

  const regexes = split ? body.split("/") : [body];
  const parts: Expression[] = [];
  for (const [index, regex] of regexes.entries()) {
    if (regex === "") refuse("a regular expression is empty");
    if (index > 0) parts.push(SLASH);
    for (const part of parseRegex(regex, budget, split)) parts.push(part);
  }

  const prefix = literalPrefix(parts);
  const rest = parts.slice([...prefix].length);
  const depth = split || rest.length === 0 ? body.split("/").length : Infinity;
  return {
    expression,
    prefix,
    rest,
    // `\Q\E` alone matches only the empty text, which is no path and nothing's ancestor.
    reach: parts.length === 0 ? 0 : [SELF, DESCENDANTS, SELF | DESCENDANTS][qualifier],
    maxDepth: qualifier > 0 ? Infinity : depth,
  };
}

/** The leading whole segments that are written out literally. */
function literalPrefix(parts: readonly Expression[]): string {
  let text = "";
  let previous = SLASH;
  for (const part of parts) {
    if (typeof part !== "number" || (part === SLASH && previous === SLASH)) {
      return parentOf(text);
    }
    text += String.fromCodePoint(part);
    previous = part;
  }
  return previous === SLASH ? parentOf(text) : text;
}
