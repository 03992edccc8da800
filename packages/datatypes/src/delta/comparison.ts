// Below this size, making two DataViews costs more than comparing four bytes at a time saves.
const WORDS_FROM = 256;

const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Two values being compared. Throughout, `from` is a position in `old`, and `at` one in `next`. */
export class Comparison {
  /** The same bytes as DataViews, if there are enough to pay for them. */
  readonly words: { old: DataView; next: DataView } | undefined;

  /** The work of searching so far, in steps of about 50 ns. */
  steps = 0;

  constructor(
    readonly old: Uint8Array,
    readonly next: Uint8Array,
    private readonly maxSteps = Infinity,
  ) {
    if (old.length + next.length >= 2 * WORDS_FROM) this.words = { old: wordsOf(old), next: wordsOf(next) };
  }

  /** Counts work, and says whether the search may go on. What it has not matched by then is sent as it is. */
  affords(steps: number): boolean {
    this.steps += steps;
    return this.steps <= this.maxSteps;
  }

  /** How many bytes agree, starting at these positions. */
  ahead(from: number, at: number): number {
    const { old, next, words } = this;
    if (from < 0 || from >= old.length || old[from] !== next[at]) return 0;
    const limit = Math.min(old.length - from, next.length - at);
    let same = 0;
    if (words) {
      const { old, next } = words;
      while (same + 4 <= limit && old.getInt32(from + same, true) === next.getInt32(at + same, true))
        same += 4;
    }
    while (same < limit && old[from + same] === next[at + same]) same++;
    return same;
  }

  /** How many bytes agree just before these positions, up to `most`. */
  behind(from: number, at: number, most: number): number {
    const { old, next, words } = this;
    const limit = Math.min(from, at, most);
    let same = 0;
    if (words) {
      const { old, next } = words;
      while (
        same + 4 <= limit &&
        old.getInt32(from - same - 4, true) === next.getInt32(at - same - 4, true)
      ) {
        same += 4;
      }
    }
    while (same < limit && old[from - same - 1] === next[at - same - 1]) same++;
    return same;
  }
}
