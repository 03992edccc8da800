/** A map that strangers cannot grow without end: when it is full, those set longest ago go. */
export class RecentMap<Value> {
  // Two generations, because finding the oldest key of one Map gets slower as keys are deleted from it.
  private newer = new Map<string, Value>();
  private older = new Map<string, Value>();

  /** It keeps at least the latest `size` entries, and at most twice as many. */
  constructor(private readonly size: number) {}

  get(key: string): Value | undefined {
    return this.newer.get(key) ?? this.older.get(key);
  }

  set(key: string, value: Value): void {
    if (this.newer.set(key, value).size < this.size) return;
    this.older = this.newer;
    this.newer = new Map();
  }

  delete(key: string): void {
    this.newer.delete(key);
    this.older.delete(key);
  }
}
