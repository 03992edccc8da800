import { InvalidDataError } from "@effuse/errors";

/**
 * One request's budget for work that cannot pause. Decoding, parsing, compiling and evaluating all draw on it, so
 * their limits do not multiply. It counts steps of about 50 ns, not time, so that every machine refuses alike.
 * Work that can pause goes to the {@link Scheduler} instead, and needs no budget.
 */
export class Work {
  spent = 0;

  constructor(readonly limit: number) {}

  /** Call before doing the work. Throws once the budget is used up. */
  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) {
      throw new InvalidDataError(
        `The request is too much work to do at once, so send it in parts; maxRequestSteps is ${this.limit}`,
      );
    }
  }
}
