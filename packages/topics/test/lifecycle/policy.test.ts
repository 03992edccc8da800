import { IllegalArgumentError } from "@effuse/errors";
import { ManualClock } from "@effuse/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Agenda } from "../../src/server/removal/agenda.js";
import { parsePolicy } from "../../src/server/removal/policy.js";

const parse = (text) => parsePolicy(text, { maxLength: 2000, maxNesting: 8 });

test.for([
  ["", 'expected "when"'],
  ["when no updates for 5", "expected a period such as 30s, 5m, 2h or 1d at line 1, column 21"],
  ["when no updates for 99999999999999d", "too large"],
  ["when subscriptions < 1", 'expected "for"'],
  ["when time after 1 or time after 2", "second time at line 1, column 22"],
  ["when time after '31 Feb 2035 11:05:30 GMT'", "expected a date"],
  ["when time after '2035-05-04'", "expected a date"],
  ["when no session has 'a is'", "expected a session filter"],
  ["when this session closes remove '?['", "expected a selector"],
  ["when this session closes then", 'expected "and", "or", "remove" or the end'],
  [`when ${"(".repeat(9)}`, "maxExpressionDepth is 8"],
  [" ".repeat(2001), "maxSelectorBytes is 2000"],
])("refusal %# says what is wrong", ([text, message]) => {
  expect(() => parse(text)).toThrow(message);
});

test("dates are read with their zone", () => {
  const timeOf = (date) => parse(`when time after "${date}"`).condition.time;
  expect(timeOf("4 May 2035 11:05 +0130")).toBe(Date.UTC(2035, 4, 4, 9, 35));
  fc.assert(
    fc.property(fc.nat(2 ** 33), (seconds) => {
      expect(timeOf(new Date(seconds * 1000).toUTCString())).toBe(seconds * 1000);
    }),
  );
});

const period = fc
  .tuple(fc.nat(999), fc.constantFrom(["s", 1e3], ["m", 6e4], ["H", 36e5], ["d", 864e5]))
  .map(([n, [unit, ms]]) => [`${n}${unit}`, n * ms]);
const leaf = fc
  .tuple(fc.nat(4), fc.boolean(), fc.nat(), period, fc.option(period))
  .map(([kind, local, n, lasting, after]) => {
    const periods = `for ${lasting[0]}${after ? `\nAFTER ${after[0]}` : ""}`;
    const times = { forMs: lasting[1], afterMs: after?.[1] ?? 0 };
    const where = local ? "local " : "";
    return [
      [`time after ${n}`, { kind: "time", time: n }],
      [`no updates ${periods}`, { kind: "noUpdates", ...times }],
      [
        `${where}subscriptions${n % 2 ? "<" : " < "}${n} ${periods}`,
        { kind: "subscriptions", local, below: n, ...times },
      ],
      [
        `no ${where}session has 'a is \\'${n}\\'' ${periods}`,
        { kind: "noSession", local, expression: `a is '${n}'`, ...times },
      ],
      ["This Session Closes", { kind: "sessionCloses" }],
    ][kind];
  });
const joined = (kind, part) =>
  fc
    .array(part, { minLength: 1, maxLength: 2 })
    .map((parts: any) =>
      parts.length === 1
        ? parts[0]
        : [parts.map(([text]) => text).join(` ${kind} `), { kind, parts: parts.map(([, tree]) => tree) }],
    );
const condition = joined(
  "or",
  joined(
    "and",
    fc.oneof(
      leaf,
      joined("or", leaf).map(([text, tree]) => [`(${text})`, tree]),
    ),
  ),
);

test("a policy parses to the tree that it was written from, unless it repeats a condition", () => {
  fc.assert(
    fc.property(condition, ([text, tree]) => {
      const repeats = ["time after", "no updates", "subscriptions"].some(
        (words) => text.split(words).length > 2,
      );
      if (repeats) expect(() => parse(`when ${text}`)).toThrow("second time");
      else
        expect(parse(`when ${text} remove "?a//"`)).toMatchObject({
          condition: tree,
          selector: { expression: "?a//" },
        });
    }),
    { numRuns: 500 },
  );
});

test("a damaged policy parses or is refused, and nothing else", () => {
  const junk = fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.constantFrom("(", ")", "'", '"', "\\", " and ", " remove ", "<", "İ", "__proto__"),
  );
  fc.assert(
    fc.property(condition, fc.nat(), fc.nat(6), junk, ([valid], place, cut, inserted) => {
      const text = `when ${valid} remove '?a/.*'`;
      const at = place % text.length;
      try {
        expect(parse(text.slice(0, at) + inserted + text.slice(at + cut)).condition.kind).toBeTypeOf(
          "string",
        );
      } catch (error) {
        expect(error).toBeInstanceOf(IllegalArgumentError);
        expect(error.message).toMatch(/at line \d+, column \d+$/);
      }
    }),
    { numRuns: 3000 },
  );
});

test("an agenda gives what is due in order, after any moves and cancellations", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(19), fc.option(fc.nat(100), { nil: Infinity })), {
        size: "large",
        maxLength: 80,
      }),
      (moves) => {
        const agenda = new Agenda(new ManualClock(70), () => {});
        const items = Array.from({ length: 20 }, () => ({ dueAt: Infinity, slot: -1, wanted: Infinity }));
        for (const [index, time] of moves) agenda.set(Object.assign(items[index], { wanted: time }), time);
        const taken = [];
        for (let item = agenda.takeDue(); item; item = agenda.takeDue()) taken.push(item.wanted);
        expect(taken).toEqual(
          items
            .map(({ wanted }) => wanted)
            .filter((time) => time <= 70)
            .sort((a, b) => a - b),
        );
      },
    ),
  );
});
