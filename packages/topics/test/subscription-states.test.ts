import { datatypes } from "@effuse/datatypes";
import { parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicSpecification, TopicType } from "../src/index.js";
import { accessExcept, nextTurn, startHost, transcript } from "./setup.js";

// With these paths, a few patterns are already too costly to try in the writer's turn.
const LONG = "x".repeat(4000);
const COSTLY = `#${Array.from({ length: 20 }, (_, index) => `?.*/never${index}`).join("////")}`;
const kinds = { merged: {}, every: { CONFLATION: "off" }, passing: { DONT_RETAIN_VALUE: "true" } };
const names = Object.keys(kinds);
const pathOf = (name) => `${name}/${LONG}`;

async function start(costly: boolean) {
  const node = await startHost();
  const denied = new Set();
  const writer = node.connect();
  const reader = node.connect({ access: accessExcept((_permission, path) => denied.has(path)) });
  const heard = transcript(reader.topics.addFallbackStream(datatypes.string()));
  if (costly) await reader.topics.select(COSTLY);
  const put = (name, value) =>
    writer.update.set(pathOf(name), datatypes.string(), value, {
      specification: new TopicSpecification(TopicType.STRING, kinds[name]),
    });
  const lines = () => heard.map((line) => line.replace(`/${LONG}`, ""));
  async function settle() {
    reader.allow(Infinity);
    for (let before = -1; before !== heard.length; ) {
      before = heard.length;
      for (let turn = 0; turn < 8; turn++) await nextTurn();
    }
  }
  return { ...node, writer, reader, denied, put, lines, settle };
}

const name = fc.constantFrom(...names);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("put"), name) },
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom("remove", "select", "select", "unsubscribe", "flip"), name),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant("allow"), fc.constantFrom(0, 0, 1, Infinity)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("turn")) },
);

test("however the link and the rights behave, a session is told a story that adds up", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.boolean(),
      fc.array(step, { minLength: 15, maxLength: 50 }),
      async (costly, steps) => {
        const { reader, writer, denied, put, lines, settle, logged } = await start(costly);
        const values = new Map();
        const selected = new Set();
        const forbidden = new Set();
        const answers = [];
        for (const [index, [action, what]] of steps.entries()) {
          if (action === "put") {
            if (denied.has(pathOf(what))) forbidden.add(`${what}=${index}`);
            values.set(what, index);
            await put(what, `${index}`);
          } else if (action === "remove") {
            values.delete(what);
            await writer.control.remove(`?${what}/`);
          } else if (action === "flip") {
            if (!denied.delete(pathOf(what))) denied.add(pathOf(what));
            else forbidden.delete(`${what}=${values.get(what)}`);
            reader.session.refreshAccess();
          } else if (action === "allow") reader.allow(what as number);
          else if (action === "turn") await nextTurn();
          else {
            selected[action === "select" ? "add" : "delete"](what);
            answers.push(reader.topics[action](`?${what}/`));
          }
        }
        await settle();
        await Promise.all(answers);
        await settle();

        const view = new Map();
        for (const line of lines()) {
          const [, sign, topic, value] = /^([+-]?)(\w+)=?(\d*)/.exec(line)!;
          expect(view.has(topic), `${line} in ${lines()}`).toBe(sign !== "+");
          if (sign === "-") view.delete(topic);
          else if (sign === "+") view.set(topic, -1);
          else {
            expect(Number(value)).toBeGreaterThan(view.get(topic));
            view.set(topic, Number(value));
          }
        }
        const due = names.filter(
          (each) => values.has(each) && selected.has(each) && !denied.has(pathOf(each)),
        );
        expect([...view.keys()].sort()).toEqual(due.sort());
        for (const each of due) if (each !== "passing") expect(view.get(each)).toBe(values.get(each));
        expect(lines().filter((line) => forbidden.has(line))).toEqual([]);
        expect([reader.errors, logged]).toEqual([[], []]);
      },
    ),
    { numRuns: 300 },
  );
});

test.for([false, true])(
  "costly selections: %s. An update that must arrive does, in order",
  async (costly) => {
    const { reader, writer, put, lines, settle } = await start(costly);
    await reader.topics.select("*.*");
    reader.allow(0);
    for (const round of [0, 3]) {
      for (const value of [1, 2]) await put("every", `${round + value}`);
      if (round === 0) await writer.control.remove("?every/");
    }
    await settle();
    expect(lines()).toEqual([
      "+every",
      "every=1",
      "every=2",
      "-every Removed",
      "+every",
      "every=4",
      "every=5",
    ]);
  },
);

test("a costly session's patterns are not tried in the writer's turn, and what it does not select is dropped", async () => {
  const { reader, writer, put, lines, settle } = await start(true);
  await reader.topics.select("?merged/");
  const { held } = reader.session.account;
  await put("merged", "1");
  await put("passing", "1");
  await writer.control.remove("?passing/");
  expect(lines()).toEqual([]);
  expect(reader.session.account.held).toBeGreaterThan(held);
  await settle();
  expect(lines()).toEqual(["+merged", "merged=1"]);
  expect(reader.session.account.held).toBe(held);
});

test("a selection takes effect while its answer waits, and so do the requests behind it", async () => {
  const { reader, put, lines, settle } = await start(false);
  await put("every", "1");
  await put("merged", "1");
  await reader.topics.select("?merged/");
  reader.allow(0);
  let answered = 0;
  for (const [action, what] of [
    ["select", "every"],
    ["unsubscribe", "merged"],
    ["select", "merged"],
  ])
    reader.topics[action](`?${what}/`).then(() => answered++);
  await reader.update.set(pathOf("every"), datatypes.string(), "2");
  expect(answered).toBe(0);
  await settle();
  expect(answered).toBe(3);
  expect(lines().slice(2)).toEqual([
    "+every",
    "every=1",
    "every=2",
    "-merged Requested",
    "+merged",
    "merged=1",
  ]);
});

test("a session with too many answers waiting is slowed, not refused", async () => {
  const { connect } = await startHost({ limits: { maxPendingRequests: 2 } });
  const reader = connect();
  for (const path of "abcd") await reader.control.add(path, TopicType.STRING);
  reader.allow(0);
  const selecting = [..."abcd"].map((path) => reader.topics.select(parseSelector(path)));
  let added = false;
  const adding = reader.control.add("e", TopicType.STRING).then(() => (added = true));
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  expect(added).toBe(false);
  reader.allow(Infinity);
  await Promise.all([...selecting, adding]);
});

test("a costly session decides while its link has no room, so what it does not select cannot pile up", async () => {
  const { reader, put } = await start(true);
  const { held } = reader.session.account;
  reader.allow(0);
  for (const value of ["1", "2", "3"]) await put("every", value);
  await expect.poll(() => reader.session.account.held).toBe(held);
  expect(reader.sent.filter(({ topic }) => topic)).toEqual([]);
});
