import { IllegalArgumentError, textEncoder } from "@effuse/errors";
import type { Credentials } from "../services/shapes.js";

/** A password, or custom credentials as bytes. */
export type CredentialsInput = string | ArrayBufferView | readonly number[];

export function toCredentials(given: CredentialsInput | null | undefined): Credentials {
  if (given === undefined || given === null) return { kind: "none", data: new Uint8Array(0) };
  if (typeof given === "string") return { kind: "password", data: textEncoder().encode(given) };
  if (ArrayBuffer.isView(given)) {
    return { kind: "custom", data: new Uint8Array(given.buffer, given.byteOffset, given.byteLength).slice() };
  }
  if (Array.isArray(given) && given.every((byte) => byte === (byte & 255))) {
    return { kind: "custom", data: Uint8Array.from(given) };
  }
  throw new IllegalArgumentError(
    "Credentials are a string, a typed array, or an array of numbers from 0 to 255",
  );
}
