import { jsonDataType } from "@effuse/datatypes";
import { parsePointer } from "@effuse/datatypes/server";
import { EffuseError } from "@effuse/errors";
import { type Item, indexOf, JsonDocument, sameBytes } from "./json-document.js";

type Keys = readonly string[];

/** One operation of an RFC 6902 patch. */
export type Operation =
  | { op: "add" | "replace" | "test"; path: Keys; value: Uint8Array }
  | { op: "move" | "copy"; path: Keys; from: Keys }
  | { op: "remove"; path: Keys };

/** As `JSON.parse`, except that integers keep all of their 64 bits. */
function parseExactly(text: string): unknown {
  const parsed = JSON.parse(text);
  if (!/\d{16}/.test(text)) return parsed;
  // JSON.parse has rounded them, so they go through it again as strings with a mark that no user can guess.
  const mark = crypto.randomUUID();
  const marked = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-+.\deE]+/g, (token) => {
    const isLong = /^-?\d{16,19}$/.test(token) && BigInt.asIntN(64, BigInt(token)) === BigInt(token);
    return isLong ? `"${mark}${token}"` : token;
  });
  return JSON.parse(marked, (_key, value) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}

function readOperation(given: Record<string, unknown> | null): Operation {
  const pointer = (member: string): Keys => {
    const text = given?.[member];
    if (typeof text !== "string") throw new Error(`"${member}" must be a JSON pointer`);
    return parsePointer(text);
  };
  const op = given?.op;
  if (op === "remove") return { op, path: pointer("path") };
  if (op === "move" || op === "copy") return { op, path: pointer("path"), from: pointer("from") };
  if (op !== "add" && op !== "replace" && op !== "test") {
    throw new Error('"op" must be add, remove, replace, move, copy or test');
  }
  if (given?.value === undefined) throw new Error('"value" is missing');
  return { op, path: pointer("path"), value: jsonDataType.writeValueToArray(given.value) };
}

const MOST_OPERATIONS = 100_000;

/** Throws INVALID_PATCH unless the text is a patch. */
export function parsePatch(text: string): Operation[] {
  let place = "";
  try {
    const operations = parseExactly(text);
    if (!Array.isArray(operations)) throw new Error("it must be an array of operations");
    if (operations.length > MOST_OPERATIONS)
      throw new Error(`it has more than ${MOST_OPERATIONS} operations`);
    return operations.map((operation, index) => {
      place = ` at operation ${index}`;
      return readOperation(operation);
    });
  } catch (error) {
    throw new EffuseError("INVALID_PATCH", `Invalid JSON patch${place}: ${(error as Error).message}`);
  }
}

function put(document: JsonDocument, keys: Keys, item: Item, replacing = false): boolean {
  const key = keys.at(-1);
  if (key === undefined) {
    document.root = item;
    return true;
  }
  const children = document.edit(keys.slice(0, -1));
  if (!Array.isArray(children)) return children?.set(key, item) !== undefined;
  const index = key === "-" ? children.length : indexOf(key);
  if (!(index <= children.length)) return false;
  children.splice(index, replacing ? 1 : 0, item);
  return true;
}

/** The item must exist. The root cannot be removed: a topic's value would have to be something. */
function remove(document: JsonDocument, keys: Keys): boolean {
  const key = keys.at(-1);
  const children = key === undefined ? undefined : document.edit(keys.slice(0, -1));
  if (key === undefined || !children) return false;
  return Array.isArray(children) ? children.splice(indexOf(key), 1).length > 0 : children.delete(key);
}

function perform(document: JsonDocument, operation: Operation): boolean {
  const { path } = operation;
  if (operation.op === "add") return put(document, path, operation.value);
  const item = document.itemAt("from" in operation ? operation.from : path);
  if (!item) return false;
  switch (operation.op) {
    case "remove":
      return remove(document, path);
    case "replace":
      return put(document, path, operation.value, true);
    case "test":
      return sameBytes(document.bytesOf(item), operation.value);
    case "copy":
      return put(document, path, document.bytesOf(item));
    case "move": {
      const { from } = operation;
      // Onto itself it changes nothing, and into itself it is impossible.
      if (from.every((key, depth) => key === path[depth])) return from.length === path.length;
      return remove(document, from) && put(document, path, item);
    }
  }
}

/** The patched value, or the index of the first operation that fails. `value` must be valid, and is not changed. */
export function applyPatch(value: Uint8Array, operations: readonly Operation[]): Uint8Array | number {
  const document = new JsonDocument(value);
  const failed = operations.findIndex((operation) => !perform(document, operation));
  return failed >= 0 ? failed : document.bytesOf(document.root);
}
