import { SchemaViolationError } from "@effuse/errors";
import { quote } from "../errors.js";

/** How often a field or record occurs: a count, `"min..max"`, `"min..*"`, or bounds with -1 for no limit. */
export type Multiplicity = number | string | { readonly min: number; readonly max: number };

// Defaults are filled in up to the minimum, so a few characters must not stand for gigabytes.
const MOST_REQUIRED = 1_000_000;

export function violation(message: string): never {
  throw new SchemaViolationError(message);
}

function boundsOf(multiplicity: Multiplicity): [min: number, max: number] {
  if (typeof multiplicity === "object") return [multiplicity?.min, multiplicity?.max];
  const [, min, max = min] = /^\s*(\d+)\s*(?:\.\.\s*(\d+|\*|-1)\s*)?$/.exec(String(multiplicity)) ?? [];
  return [Number(min), max === "*" ? -1 : Number(max)];
}

/** What fields and records share: a name, and how often they occur. */
export class MNode {
  readonly name: string;
  /** The fewest occurrences allowed. */
  readonly min: number;
  /** The most occurrences allowed, or -1 for no limit. */
  readonly max: number;

  constructor(name: string, multiplicity: Multiplicity = 1) {
    if (typeof name !== "string" || name === "") violation(`A name must be text, not ${quote(name)}`);
    const [min, max] = boundsOf(multiplicity);
    if (![min, max].every(Number.isSafeInteger) || min < 0 || (max !== -1 && max < (min || 1))) {
      violation(
        `The multiplicity of ${quote(name)} must be n, min..max or min..*, and allow one occurrence, ` +
          `not ${JSON.stringify(multiplicity)}`,
      );
    }
    this.name = name;
    this.min = min;
    this.max = max;
  }

  /** Whether more than one occurrence is allowed. */
  get isRepeating(): boolean {
    return this.max !== 1;
  }

  /** Whether `min` and `max` differ. */
  get isVariable(): boolean {
    return this.min !== this.max;
  }

  /** The bounds as the XML form writes them. */
  get multiplicity(): string {
    return this.isVariable ? `${this.min}..${this.max < 0 ? "*" : this.max}` : String(this.min);
  }
}

export function checkOccurs(node: MNode, count: number): void {
  if (count < node.min || (node.max >= 0 && count > node.max)) {
    violation(`${quote(node.name)} has multiplicity ${node.multiplicity}, so it cannot occur ${count} times`);
  }
}

export function checkRequired(parent: string, fields: number): void {
  if (fields > MOST_REQUIRED) violation(`${quote(parent)} requires more than ${MOST_REQUIRED} fields`);
}

/** Deals a list out to the nodes that describe it, of which only the last varies. Throws if the count is wrong. */
export function deal<Node extends MNode, Item>(
  nodes: readonly Node[],
  items: readonly Item[],
): [Node, Item[]][] {
  let start = 0;
  return nodes.map((node, index) => {
    const share = items.slice(start, index === nodes.length - 1 ? undefined : start + node.min);
    checkOccurs(node, share.length);
    start += share.length;
    return [node, share];
  });
}
