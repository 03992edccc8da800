import { compilePattern, matchOnce, type Pattern } from "@effuse/selectors";
import { PAUSE, type Steps } from "../steps.js";

const MAX_KEPT_BYTES = 32 * 1024 * 1024;

/**
 * The compiled patterns of a store and of those made from it. A short pattern can compile to megabytes, so a store
 * holds only their text, and no more of them are kept here than fit. Only scripts compile, and logins never do.
 */
export class Patterns {
  readonly #kept = new Map<string, Pattern>();
  #bytes = 0;

  /** Throws an IllegalArgumentError if the source is not a pattern. */
  *compiling(source: string): Steps {
    if (this.#kept.has(source)) return;
    yield PAUSE;
    let bytes = 2 * source.length;
    const onCompiled = (more: number): void => {
      bytes += more;
    };
    const pattern = compilePattern(source, { onCompiled });
    if (this.#bytes + bytes > MAX_KEPT_BYTES) {
      this.#kept.clear();
      this.#bytes = 0;
    }
    this.#bytes += bytes;
    this.#kept.set(source, pattern);
  }

  /** The source must have compiled before. */
  *matching(source: string, text: string): Steps<boolean> {
    const kept = this.#kept.get(source);
    if (kept) return kept.matches(text);
    yield PAUSE;
    return matchOnce(source, text);
  }
}
