import { sizeOfText } from "@effuse/host";

const MOST_KEPT = 256;
const MOST_BYTES = 8 * 1024 * 1024;

/**
 * Shares what was made for the same text lately: many topics have one specification, many sessions one selector.
 * It always keeps the last, so what a permission check has made is there for the handler.
 */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();
  private bytes = 0;

  /** `sizeOf` is needed where a value can be much larger than its key. */
  constructor(private readonly sizeOf: (value: Value) => number = () => 0) {}

  peek(key: string): Value | undefined {
    return this.values.get(key);
  }

  get(key: string, make: () => Value): Value {
    let value = this.values.get(key);
    if (value !== undefined) return value;
    value = make();
    const bytes = 2 * sizeOfText(key) + this.sizeOf(value);
    if (this.values.size === MOST_KEPT || this.bytes + bytes > MOST_BYTES) {
      this.values.clear();
      this.bytes = 0;
    }
    this.values.set(key, value);
    this.bytes += bytes;
    return value;
  }
}
