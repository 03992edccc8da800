import { Reader, type ReadLimits } from "./reader.js";
import { Writer } from "./writer.js";

/** How one kind of value is written and read. Both ends take their types from it. */
export interface Codec<T> {
  write(output: Writer, value: T): void;
  read(input: Reader): T;
  /** The parts of a struct, in wire order. */
  readonly fields?: Readonly<Record<string, Codec<unknown>>>;
  /** The items of a list, or the values of a map. */
  readonly item?: Codec<unknown>;
}

/** The type of value that a codec carries. */
export type ValueOf<C> = C extends Codec<infer T> ? T : never;

/** The one writer. Encoding is synchronous and never nests, so all messages can share its slab. */
export const sharedWriter = /* @__PURE__ */ new Writer();

/** Encodes one value. The result may be a view of a larger buffer: copy it to keep it for long. */
export function encode<T>(codec: Codec<T>, value: T): Uint8Array {
  codec.write(sharedWriter.begin(), value);
  return sharedWriter.finish();
}

/** Decodes the rest of a message as one value. */
export function readToEnd<T>(codec: Codec<T>, input: Reader): T {
  const value = codec.read(input);
  input.end();
  return value;
}

/** Decodes bytes that hold exactly one value. */
export function decode<T>(codec: Codec<T>, bytes: Uint8Array, limits?: ReadLimits): T {
  return readToEnd(codec, new Reader(bytes, 0, limits));
}
