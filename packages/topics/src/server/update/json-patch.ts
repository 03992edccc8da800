import { takeWriter } from "@effuse/datatypes/server";
import { EffuseError } from "@effuse/errors";
import { finish, Pace, type Steps } from "@effuse/host";
import { type Item, JsonDocument } from "./json/document.js";
import { sameBytes } from "./json/format.js";
import { indexOf, keysOf } from "./json/pointer.js";
import { JsonTextReader } from "./json/text-reader.js";

type Keys = readonly string[];

/** One operation of an RFC 6902 patch. Its pointers stay text, which is far smaller than their keys can be. */
export type Operation =
  | { op: "add" | "replace" | "test"; path: string; value: Uint8Array }
  | { op: "move" | "copy"; path: string; from: string }
  | { op: "remove"; path: string };

const MOST_OPERATIONS = 100_000;
const STEPS_PER_OPERATION = 20;

function* readingOperation(reader: JsonTextReader, pace: Pace): Steps<Operation> {
  const texts: { op?: string | undefined; path?: string | undefined; from?: string | undefined } = {};
  let value: Uint8Array | undefined;
  const isObject = reader.accept("{");
  for (let index = 0; isObject && reader.hasItem(index, "}"); index++) {
    const key = yield* reader.key();
    const text = key !== "value" && reader.peek() === '"' ? yield* reader.string() : undefined;
    if (key === "op" || key === "path" || key === "from") texts[key] = text;
    if (text !== undefined) continue;
    const output = takeWriter();
    yield* reader.value(output);
    const bytes = output.finish();
    if (key === "value") value = bytes;
  }

  const { op } = texts;
  if (op === "remove") return { op, path: yield* checkedPointer("path", texts.path, pace) };
  if (op === "move" || op === "copy") {
    const path = yield* checkedPointer("path", texts.path, pace);
    return { op, path, from: yield* checkedPointer("from", texts.from, pace) };
  }
  if (op !== "add" && op !== "replace" && op !== "test") {
    throw new Error('"op" must be add, remove, replace, move, copy or test');
  }
  if (!value) throw new Error('"value" is missing');
  return { op, path: yield* checkedPointer("path", texts.path, pace), value };
}

function* checkedPointer(member: string, text: string | undefined, pace: Pace): Steps<string> {
  if (text === undefined) throw new Error(`"${member}" must be a JSON pointer`);
  yield* keysOf(text, pace);
  return text;
}

/** Throws INVALID_PATCH unless the text is a patch. */
export function* parsingPatch(text: string, pace: Pace): Steps<Operation[]> {
  const reader = new JsonTextReader(text, pace);
  const operations: Operation[] = [];
  let place = "";
  try {
    if (!reader.accept("[")) throw new Error("it must be an array of operations");
    while (reader.hasItem(operations.length, "]")) {
      if (operations.length === MOST_OPERATIONS)
        throw new Error(`it has more than ${MOST_OPERATIONS} operations`);
      place = ` at operation ${operations.length}`;
      operations.push(yield* readingOperation(reader, pace));
      place = "";
    }
    reader.expectEnd();
    return operations;
  } catch (error) {
    throw new EffuseError("INVALID_PATCH", `Invalid JSON patch${place}: ${(error as Error).message}`);
  }
}

function* put(document: JsonDocument, keys: Keys, item: Item, replacing = false): Steps<boolean> {
  const key = keys.at(-1);
  if (key === undefined) {
    document.root = item;
    return true;
  }
  const parent = yield* document.editParent(keys);
  if (!parent) return false;
  const { children } = parent;
  if (replacing || !Array.isArray(children)) {
    parent.replace(key, item);
    return true;
  }
  const index = key === "-" ? children.length : indexOf(key);
  if (!(index <= children.length)) return false;
  yield* document.splice(children, index, item);
  return true;
}

/** The item must exist. The root cannot be removed: a topic's value would have to be something. */
function* remove(document: JsonDocument, keys: Keys): Steps<boolean> {
  const key = keys.at(-1);
  const children = key === undefined ? undefined : (yield* document.editParent(keys))?.children;
  if (key === undefined || !children) return false;
  if (Array.isArray(children)) yield* document.splice(children, indexOf(key));
  else children.delete(key);
  return true;
}

function* perform(document: JsonDocument, operation: Operation): Steps<boolean> {
  const path = yield* keysOf(operation.path, document.pace);
  if (operation.op === "add") return yield* put(document, path, operation.value);
  const from = "from" in operation ? yield* keysOf(operation.from, document.pace) : path;
  const item = yield* document.itemAt(from);
  if (!item) return false;
  switch (operation.op) {
    case "remove":
      return yield* remove(document, path);
    case "replace":
      return yield* put(document, path, operation.value, true);
    case "test":
      return sameBytes(yield* document.bytesOf(item), operation.value);
    case "copy":
      return yield* put(document, path, yield* document.bytesOf(item));
    case "move":
      // Onto itself it changes nothing, and into itself it is impossible.
      if (from.every((key, depth) => key === path[depth])) return from.length === path.length;
      return (yield* remove(document, from)) && (yield* put(document, path, item));
  }
}

/** The patched value, or the index of the first operation that fails. `value` must be valid, and is not changed. */
export function* applyingPatch(
  value: Uint8Array,
  operations: readonly Operation[],
  pace: Pace,
): Steps<Uint8Array | number> {
  const document = new JsonDocument(value, pace);
  for (const [index, operation] of operations.entries()) {
    if (!(yield* perform(document, operation))) return index;
    if (pace.due(STEPS_PER_OPERATION)) yield;
  }
  return yield* document.bytesOf(document.root);
}

/** {@link parsingPatch}, all at once. */
export const parsePatch = (text: string): Operation[] => finish(parsingPatch(text, new Pace()));

/** {@link applyingPatch}, all at once. */
export const applyPatch = (value: Uint8Array, operations: readonly Operation[]): Uint8Array | number =>
  finish(applyingPatch(value, operations, new Pace()));
