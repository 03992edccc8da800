import { Int64 } from "@effuse/datatypes";

/** One line of a JSON value, laid out with one member on each. */
export interface Line {
  /** Tells the line from all others, and is the same in the next value. */
  readonly id: string;
  readonly depth: number;
  readonly key?: string;
  readonly text: string;
  /** `foreign` is what CBOR holds and JSON text cannot: bytes, undefined, NaN and infinities. */
  readonly kind: "string" | "number" | "literal" | "foreign" | "bracket";
  readonly comma: boolean;
}

function scalar(value: unknown): Pick<Line, "text" | "kind"> | undefined {
  if (typeof value === "string") return { text: JSON.stringify(value), kind: "string" };
  if (value instanceof Int64 || typeof value === "bigint" || Number.isFinite(value))
    return { text: String(value), kind: "number" };
  if (value === null || typeof value === "boolean") return { text: String(value), kind: "literal" };
  if (value instanceof Uint8Array) return { text: `<${value.length} bytes>`, kind: "foreign" };
  return typeof value === "object" ? undefined : { text: String(value), kind: "foreign" };
}

/** The first `limit` lines of a decoded JSON value. */
export function linesOf(value: unknown, limit = Infinity): Line[] {
  const lines: Line[] = [];
  function add(item: unknown, place: Omit<Line, "text" | "kind">): void {
    const plain = scalar(item);
    if (plain) return void lines.push({ ...place, ...plain });
    const { id, depth, comma } = place;
    const isArray = Array.isArray(item);
    const [open, close] = isArray ? "[]" : "{}";
    const keys = isArray ? undefined : Object.keys(item as object);
    const { length } = keys ?? (item as unknown[]);
    if (length === 0) return void lines.push({ ...place, text: open + close, kind: "literal" });

    lines.push({ ...place, text: open, kind: "bracket", comma: false });
    for (let index = 0; index < length && lines.length < limit; index++) {
      const key = keys?.[index];
      const member = {
        id: `${id}/${JSON.stringify(key ?? index)}`,
        depth: depth + 1,
        key,
        comma: index < length - 1,
      };
      add(Reflect.get(item as object, key ?? index), member);
    }
    if (lines.length < limit) lines.push({ id: `${id}/`, depth, text: close, kind: "bracket", comma });
  }
  add(value, { id: "", depth: 0, comma: false });
  return lines;
}

export const leadOf = ({ depth, key }: Line): string =>
  "  ".repeat(depth) + (key === undefined ? "" : `${JSON.stringify(key)}: `);

export const textOf = (lines: readonly Line[]): string =>
  lines.map((line) => `${leadOf(line)}${line.text}${line.comma ? "," : ""}`).join("\n");

/** As `JSON.parse`, except that a 64-bit integer keeps every digit, or is refused where the browser cannot. */
export function parseJson(text: string): unknown {
  return JSON.parse(text, (_key, value, context?: { source?: string }) => {
    if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    if (!Number.isFinite(value)) throw new Error("A number is too large for a double");
    if (Math.abs(value) > 2 ** 63) return value;
    if (!context?.source) throw new Error(`This browser would round the integer near ${value}`);
    const exact = /^-?\d+$/.test(context.source) ? BigInt(context.source) : undefined;
    return exact !== undefined && BigInt.asIntN(64, exact) === exact ? exact : value;
  });
}
