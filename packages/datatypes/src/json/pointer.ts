import { IllegalArgumentError } from "@effuse/errors";
import { describe } from "../kinds.js";

/** The RFC 6901 pointer to a child of `parent`. */
export const pointerTo = (parent: string, key: string | number): string =>
  `${parent}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;

export function checkPointer(pointer: string): string {
  if (pointer === "" || (typeof pointer === "string" && pointer[0] === "/")) return pointer;
  throw new IllegalArgumentError(`A JSON pointer is empty or starts with "/", unlike ${describe(pointer)}`);
}

// V8's `replaceAll` gives a rope with a part for each match, which takes thirty times the memory of its text.
const unescaped = (key: string): string => key.split("~1").join("/").split("~0").join("~");

/** The keys that an RFC 6901 pointer names, outermost first. Throws `IllegalArgumentError` if it is malformed. */
export function parsePointer(pointer: string): string[] {
  if (/~(?![01])/.test(checkPointer(pointer))) {
    throw new IllegalArgumentError(`In a JSON pointer "~" is written "~0", unlike in ${describe(pointer)}`);
  }
  return pointer
    .split("/")
    .slice(1)
    .map((key) => (key.includes("~") ? unescaped(key) : key));
}
