import { datatypes } from "@effuse/datatypes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch, parsePatch } from "../src/server/update/json-patch.js";

const json = datatypes.json();
const patchBytes = (bytes, patch) =>
  applyPatch(bytes, parsePatch(typeof patch === "string" ? patch : JSON.stringify(patch)));
function patched(document, patch) {
  const result = patchBytes(json.writeValueToArray(document), patch);
  return typeof result === "number" ? { failed: result } : { value: json.readValue(result).get() };
}

/** RFC 6902 on plain objects, with no thought for speed. */
function naive(document, patch) {
  const top = { root: structuredClone(document) };
  const slot = (pointer: string) => {
    const keys = ["root", ...pointer.split("/").slice(1)];
    const key = keys.pop()!;
    const parent = keys.reduce(
      (node, key) => (isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined),
      top,
    );
    if (!isContainer(parent)) throw new Error("no parent");
    return { parent, key };
  };
  const isContainer = (node) => typeof node === "object" && node !== null;
  const get = (pointer) => {
    const { parent, key } = slot(pointer);
    if (!Object.hasOwn(parent, key)) throw new Error("missing");
    return parent[key];
  };
  const add = (pointer, value) => {
    const { parent, key } = slot(pointer);
    const index = key === "-" ? parent.length : Number(key);
    if (!Array.isArray(parent)) parent[key] = value;
    else if (index <= parent.length) parent.splice(index, 0, value);
    else throw new Error("no such place");
  };
  const remove = (pointer) => {
    const value = get(pointer);
    const { parent, key } = slot(pointer);
    if (pointer === "") throw new Error("the root");
    if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
    return value;
  };
  for (const [index, { op, path, from, value }] of structuredClone(patch).entries()) {
    try {
      if (op === "add") add(path, value);
      else if (op === "remove") remove(path);
      else if (op === "copy") add(path, structuredClone(get(from)));
      else if (op === "move" && path.startsWith(`${from}/`)) throw new Error("into itself");
      else if (op === "move") from === path ? get(from) : add(path, remove(from));
      else {
        get(path);
        slot(path).parent[slot(path).key] = value;
      }
    } catch {
      return { failed: index };
    }
  }
  return { value: top.root };
}

test("a patch does what the naive reading of RFC 6902 does", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, "x"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.record({ a: tie("value"), b: tie("value") }, { requiredKeys: [], noNullPrototype: true }),
    ),
  }));
  const pointer = fc
    .array(fc.constantFrom("/a", "/a", "/b", "/0", "/1", "/-"), { maxLength: 3 })
    .map((keys) => keys.join(""));
  const operation = fc.record({
    op: fc.constantFrom("add", "remove", "replace", "move", "copy"),
    path: pointer,
    from: pointer,
    value,
  });
  let applied = 0;
  fc.assert(
    fc.property(value, value, fc.array(operation, { maxLength: 12, size: "max" }), (a, b, candidates) => {
      // Random operations mostly fail, so those that work are kept, to reach long patches.
      const patch: unknown[] = [];
      for (const next of candidates) {
        const expected = naive({ a, b }, [...patch, next]);
        expect(patched({ a, b }, [...patch, next])).toEqual(expected);
        if ("value" in expected) applied += Math.sign(patch.push(next));
      }
    }),
    { numRuns: 500 },
  );
  expect(applied).toBeGreaterThan(500);
});

test("keys are text: escapes, the empty key and __proto__ work, and 01 is no index", () => {
  const patch = ["/a~1b", "/m~0n", "/", "/__proto__", "/~01"].map((path) => ({ op: "add", path, value: 1 }));
  expect(Object.keys(patched({}, patch).value!)).toEqual(["a/b", "m~n", "", "__proto__", "~1"]);
  for (const path of ["/01", "/length", "/-", "/1e0"])
    expect(patched([1, 2], [{ op: "remove", path }])).toEqual({ failed: 0 });
});

test("test compares encodings, and sees earlier operations", () => {
  const test = (value) => ({ op: "test", path: "/m", value });
  const document = { m: { a: 1, b: 2 } };
  expect(patched(document, [test({ a: 1, b: 2 }), test({ b: 2, a: 1 })])).toEqual({ failed: 1 });
  expect(patched(document, [{ op: "replace", path: "/m/a", value: 3 }, test({ a: 3, b: 2 })])).toEqual({
    value: { m: { a: 3, b: 2 } },
  });
});

test("what a patch does not touch keeps its bytes, and long integers keep their digits", () => {
  // {"2": half-float 1, "1": [bytes 00]} in definite lengths: nothing that JavaScript would write.
  const result = patchBytes(
    Buffer.from("a26132f93c006131814100", "hex"),
    '[{"op":"add","path":"/n","value":[9007199254740993,"9007199254740993"]}]',
  );
  const text = Buffer.from("9007199254740993").toString("hex");
  expect(Buffer.from(result as Uint8Array).toString("hex")).toBe(
    `bf6132f93c006131814100616e9f1b002000000000000170${text}ffff`,
  );
});

test.for([
  ["not json", "Invalid JSON patch"],
  ["{}", "must be an array"],
  ["[null]", "operation 0"],
  ['[{"op":"remove","path":""},{"op":"add","path":""}]', 'operation 1: "value" is missing'],
  ['[{"op":"move","path":"/a"}]', '"from"'],
  ['[{"op":"remove","path":"a"}]', "pointer"],
  ['[{"op":"remove","path":"/~2"}]', "~0"],
  [`[{"op":"add","path":"","value":${"[".repeat(5000)}${"]".repeat(5000)}}]`, "1000"],
])("a malformed patch is refused (%#)", ([patch, message]) => {
  expect(() => parsePatch(patch)).toThrow(
    expect.objectContaining({ id: 9014, message: expect.stringContaining(message) }),
  );
});

test("a patch that doubles its document again and again is stopped, and a long honest one is not", () => {
  const doubling = Array.from({ length: 60 }, () => ({ op: "copy", from: "", path: "/-" }));
  expect(() => patched(["x".repeat(1000)], doubling)).toThrow("set the whole value");

  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, name: "x".repeat(40) }));
  const edits = rows.slice(0, 5000).map(({ id }) => ({ op: "replace", path: `/${id}/name`, value: "y" }));
  expect((patched(rows, edits).value as any[]).filter(({ name }) => name === "y")).toHaveLength(5000);
});
