const MOST_KEPT = 256;
const LONGEST_KEY = 16 * 1024;

/** Shares what was made for the same text lately: many topics have one specification, many sessions one selector. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    let value = this.values.get(key);
    if (value !== undefined) return value;
    value = make();
    if (this.values.size === MOST_KEPT) this.values.clear();
    if (key.length <= LONGEST_KEY) this.values.set(key, value);
    return value;
  }
}
