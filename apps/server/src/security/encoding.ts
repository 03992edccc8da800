import type { Steps } from "@effuse/host";
import { type Codec, Writer } from "@effuse/wire";

const CHUNK_LENGTH = 32 * 1024;

/** A store, as far as writing it down goes. */
export interface Printable {
  printInSteps(print: (piece: string) => void): Steps;
}

/** The UTF-8 of a store's file, after `heading`. */
export function* printing(store: Printable, heading = ""): Steps<Buffer> {
  const chunks: Buffer[] = [];
  let text = heading;
  yield* store.printInSteps((piece) => {
    text += piece;
    if (text.length < CHUNK_LENGTH) return;
    chunks.push(Buffer.from(text));
    text = "";
  });
  const whole = Buffer.concat([...chunks, Buffer.from(text)]);
  // Whoever takes it copies it again.
  yield;
  return whole;
}

/** `encode`, with a pause after each item of each list and map. */
export function* encoding<T>(codec: Codec<T>, value: T): Steps<Uint8Array> {
  const output = new Writer();
  function* writing({ fields, item }: Codec<unknown>, whole: unknown): Steps {
    if (fields) {
      for (const [name, field] of Object.entries(fields)) {
        const part = (whole as Record<string, unknown>)[name];
        if (field.fields || field.item) yield* writing(field, part);
        else field.write(output, part);
      }
    } else if (item) {
      const items = whole as unknown[] | Map<string, unknown>;
      output.v32(Array.isArray(items) ? items.length : items.size);
      for (const [key, part] of items.entries()) {
        if (typeof key === "string") output.text(key);
        if (item.fields) yield* writing(item, part);
        else item.write(output, part);
        yield;
      }
    }
  }
  yield* writing(codec as Codec<unknown>, value);
  return output.finish();
}
