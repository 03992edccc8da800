import type { Pace, Steps } from "@effuse/host";

/** The steps of one part of a write. They yield no promises. */
export type Part<Result> = (pace: Pace) => Steps<Result>;

/**
 * How a commit does the parts of a write that may be costly. Each method gives the part's result, or throws what it
 * threw, however often the commit is decided. If the part is too long for this turn it throws a `Postponement`,
 * which must not be caught, and the commit is decided again when the result is there.
 */
export interface Costly {
  /** For a part that depends on the request alone, or also on whatever `key` stands for. */
  fromRequest<Result>(name: string, key: string, part: Part<Result>): Result;
  /** For a part that depends on the topic's present value, and is done again if that changes. */
  fromValue<Result>(name: string, value: Uint8Array, part: Part<Result>): Result;
}
