import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { ConfigurationError } from "./options/config-error.js";
import { faultIn } from "./text-file.js";

/**
 * Parses JSON that a person wrote, which may have comments and trailing commas. Text that holds nothing gives
 * `undefined`. `number` is given each number as it was written, and `source` names the text in an error.
 */
export function parseJsonText(
  text: string,
  source: string,
  number: (digits: string) => unknown = Number,
  firstLine = 1,
): unknown {
  // The text is not quoted: it may hold credentials.
  const faultAt = (offset: number, problem: string): ConfigurationError =>
    faultIn(source, text, offset, problem, firstLine);

  function convert({ type, value, children = [], offset, length }: Node): unknown {
    if (type === "number") return number(text.slice(offset, offset + length));
    if (type === "array") return children.map(convert);
    if (type !== "object") return value;
    const members = new Map<string, unknown>();
    for (const member of children) {
      const [key, item] = member.children as Node[];
      if (members.has(key.value)) throw faultAt(key.offset, `${JSON.stringify(key.value)} is given twice`);
      members.set(key.value, convert(item));
    }
    // Unlike assignment, this makes `__proto__` a key like any other.
    return Object.fromEntries(members);
  }

  try {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length === 0) return tree && convert(tree);
    const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    throw faultAt(errors[0].offset, `this is not JSON (${problem.toLowerCase()})`);
  } catch (error) {
    throw error instanceof RangeError
      ? new ConfigurationError(`${source}${firstLine > 1 ? `, line ${firstLine},` : ""} is nested too deeply`)
      : error;
  }
}

/** Where the value that some keys and indexes lead to starts, in text that {@link parseJsonText} takes. */
export function offsetInJson(text: string, location: (string | number)[]): number {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return (tree && findNodeAtLocation(tree, location))?.offset ?? 0;
}
