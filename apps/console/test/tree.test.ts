import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicTree } from "../src/topics/tree.js";

const path = fc
  .array(fc.constantFrom("a", "a!", "B", "__proto__", "(."), { minLength: 1, maxLength: 3 })
  .map((names) => names.join("/"));
const inPathOrder = (paths) =>
  [...paths].sort((a, b) => (a.replaceAll("/", "\0") < b.replaceAll("/", "\0") ? -1 : 1));
const withAncestors = (path) => path.split("/").map((_, at, names) => names.slice(0, at + 1).join("/"));

test("after any changes, the rows, counts and searches are those of the topics that remain", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), path), { size: "medium" }), (changes) => {
      const [tree, topics] = [new TopicTree(), new Set<string>()];
      for (const [adds, path] of changes) {
        if (adds) tree.add(path, 1);
        else tree.remove(path);
        topics[adds ? "add" : "delete"](path);
        tree.rows("b (");
      }
      const pathsOf = (search?) => tree.rows(search).map((node) => node.path);
      expect(pathsOf("b (")).toEqual(
        inPathOrder(topics).filter((path) => path.includes("B") && path.includes("(")),
      );
      expect(pathsOf()).toEqual(inPathOrder(new Set([...topics].map((path) => path.split("/")[0]))));
      tree.openAll();
      expect(pathsOf()).toEqual(inPathOrder(new Set([...topics].flatMap(withAncestors))));
      expect(tree.size).toBe(topics.size);
      for (const { path, below } of tree.rows()) {
        expect(below).toBe([...topics].filter((topic) => topic.startsWith(`${path}/`)).length);
      }
    }),
  );
});
