/** Says when long work should pause. A step is about 50 ns of work. */
export interface Pacer {
  /** Counts work, and gives true if it is time to pause. */
  due(steps: number): boolean;
}

/** Work on a value of many megabytes, which yields whenever its {@link Pacer} says so. */
export type Pausable<Result = void> = Generator<undefined, Result, void>;
