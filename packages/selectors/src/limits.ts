import { IllegalArgumentError } from "@effuse/errors";

/** Bounds on the text of a selector, filter or pattern. */
export interface ExpressionLimits {
  /** The most characters in the text. The default is 65,536. */
  readonly maxLength?: number;
  /** The deepest nesting of groups, classes, parentheses and `not`. The default is 64. */
  readonly maxNesting?: number;
  /** A wider budget that the same steps draw on, such as a request's. It refuses by throwing. */
  readonly work?: { spend(steps: number): void };
  /** Is told the most memory that each compiled pattern takes. A short one can take far more than its text. */
  readonly onCompiled?: (bytes: number) => void;
}

const BASE_STEPS = 600_000;
const STEPS_PER_CHARACTER = 24;
// A step here takes about 100 ns, and one of a wider budget half that.
const WIDER_STEPS_PER_STEP = 2;

/**
 * What one text may use, however many patterns it holds. Work is counted in steps and not in time, so
 * that a text is accepted or refused alike on every machine.
 */
export class Budget {
  readonly maxNesting: number;
  readonly onCompiled: ExpressionLimits["onCompiled"];
  readonly #work: ExpressionLimits["work"];
  #steps: number;

  constructor(
    length: number,
    { maxLength = 65_536, maxNesting = 64, work, onCompiled }: ExpressionLimits = {},
  ) {
    if (length > maxLength) refuse(`it is longer than the limit of ${maxLength} characters`);
    this.maxNesting = maxNesting;
    this.onCompiled = onCompiled;
    this.#work = work;
    this.#steps = BASE_STEPS + STEPS_PER_CHARACTER * length;
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) refuse("it is too complex; use smaller repeat counts or fewer wildcards");
    this.#work?.spend(WIDER_STEPS_PER_STEP * steps);
  }

  checkNesting(depth: number): void {
    if (depth > this.maxNesting) refuse(`it is nested deeper than the limit of ${this.maxNesting}`);
  }
}

/** Gives up on a text. The entry point that catches this says which text it was. */
export function refuse(reason: string): never {
  throw new IllegalArgumentError(reason);
}

/** Runs `read`, and names `text` in any refusal. */
export function naming<T>(kind: string, text: string, read: () => T): T {
  if (typeof text !== "string") refuse(`A ${kind} must be a string`);
  try {
    return read();
  } catch (error) {
    if (!(error instanceof IllegalArgumentError)) throw error;
    const shown = JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
    return refuse(`Invalid ${kind} ${shown}: ${error.message}`);
  }
}
