import fc from "fast-check";
import { expect, test } from "vitest";
import {
  DeltaMessage,
  Duplicates,
  MField,
  MRecord,
  orderBy,
  PagedRecordTopicData,
  Record,
} from "../src/index.js";
import { LineList } from "../src/paged/line-list.js";

const metadata = new MRecord("line", [MField.integer("key"), MField.string("text")]);
const plain = (lines) => lines.map((line) => line.fields());
const line = fc.tuple(fc.nat(12).map(String), fc.constantFrom("", "a", "b"));
const lines = (count) => Array.from({ length: count }, (_, key) => [String(key), ""]);

/** What a subscriber would show, built from notifications alone. */
function screenOn(data, linesPerPage, page) {
  const screen = { lines: [], status: undefined, seen: [] };
  const view = data.newView((notification) => {
    screen.seen.push(notification.type);
    screen.status = notification.status;
    if (notification.type === "page") screen.lines = plain(notification.lines);
    if (notification.type === "add") screen.lines.push(...plain(notification.lines));
    if (notification.type === "update") screen.lines[notification.index] = notification.line.fields();
  });
  view.open(linesPerPage, page);
  return Object.assign(screen, { view });
}

function checkAgainst(model, data, screen, move) {
  expect(plain(data.getLines())).toEqual(model);
  if (move) screen.view.page(move);
  const { currentPage, lastPage, isDirty } = screen.status;
  expect(lastPage).toBe(Math.max(1, Math.ceil(model.length / 3)));
  if (move) expect(screen.status).toMatchObject({ isDirty: false, totalLines: model.length });
  if (!isDirty) expect(screen.lines).toEqual(model.slice((currentPage - 1) * 3, currentPage * 3));
}

const stepsOf = (...names) =>
  fc.array(
    fc.tuple(
      fc.constantFrom(...names),
      fc.nat(),
      fc.array(line, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(null, null, "refresh", "next", "prior", "last", 2),
    ),
    { maxLength: 40, size: "max" },
  );

test("unordered data and a view of it equal a plain array", () => {
  fc.assert(
    fc.property(stepsOf("append", "insert", "update", "remove"), (steps) => {
      const data = new PagedRecordTopicData(metadata);
      const screen = screenOn(data, 3);
      const model = [];
      for (const [name, place, given, move] of steps) {
        const index = place % (model.length || 1);
        if (name === "append" || model.length === 0)
          expect(data.add(given)).toBe(model.push(...given) - given.length);
        else if (name === "insert") {
          data.add(index, given);
          model.splice(index, 0, ...given);
        } else if (name === "remove")
          expect(plain(data.remove(index, given.length))).toEqual(model.splice(index, given.length));
        else
          expect(data.update(index, given[0])).toBe(
            String(model.splice(index, 1, given[0])[0]) !== String(given[0]),
          );
        checkAgainst(model, data, screen, move);
      }
    }),
  );
});

test.each(Object.keys(Duplicates))("ordered data with duplicates %s equals a plain array", (policy) => {
  fc.assert(
    fc.property(stepsOf("add", "add", "update", "remove"), (steps) => {
      const data = new PagedRecordTopicData(metadata, {
        comparator: orderBy(metadata, "key"),
        duplicates: Duplicates[policy],
      });
      const screen = screenOn(data, 3);
      const model = [];
      for (const [name, , [given], move] of steps) {
        const key = Number(given[0]);
        const isMatch = (other) => Number(other[0]) === key;
        const match = policy === "LAST" ? model.findLastIndex(isMatch) : model.findIndex(isMatch);
        const add = () => {
          const place = model.filter(
            (other) => other[0] < key || (policy === "LAST" && isMatch(other)),
          ).length;
          model.splice(place, 0, given);
          return place;
        };
        const remove = () => (match < 0 ? undefined : model.splice(match, 1)[0]);
        expect(data.get([key])?.fields()).toEqual(model[match]);
        expect(plain(data.getLines([key]))).toEqual(model.filter(isMatch));

        if (name === "remove") expect(data.remove([key])?.fields()).toEqual(remove());
        else if (name === "update") {
          expect(data.update(given)).toBe(remove() !== undefined);
          add();
        } else if (policy === "NOT_ALLOWED" && match >= 0) expect(() => data.add(given)).toThrow(/duplicate/);
        else expect(data.add(given)).toBe(add());
        checkAgainst(model, data, screen, move);
      }
    }),
  );
});

test("the list equals an array as it grows to three levels and drains again", () => {
  const places = fc.sample(fc.noBias(fc.nat()), 24_000);
  const list = new LineList();
  const model = [];
  for (const [step, place] of places.entries()) {
    if (step < 12_000) {
      const index = list.countWhile((item) => item < place);
      list.insert(index, place);
      model.splice(index, 0, place);
    } else {
      const index = step % 3 ? place % model.length : 0;
      list.remove(index);
      model.splice(index, 1);
    }
    if (step % 1000 !== 999) continue;
    expect(list.slice(0, list.length)).toEqual(model.toSorted((a, b) => a - b));
    expect([list.slice(100, 300), list.get(77)]).toEqual([model.slice(100, 300), model[77]]);
  }
  expect(list.length).toBe(0);
});

test("an ordered insert takes a logarithmic number of comparisons", () => {
  let comparisons = 0;
  const data = new PagedRecordTopicData(metadata, {
    comparator(a, b) {
      comparisons++;
      return a.getField("key") - b.getField("key");
    },
  });
  for (let key = 0; key < 2 ** 14; key++) data.add([key * 2, ""]);
  comparisons = 0;
  expect(data.add([10_001, ""])).toBe(5001);
  expect(comparisons).toBeLessThanOrEqual(18);
});

test("each change gives the notification that it should", () => {
  const data = new PagedRecordTopicData(metadata);
  data.add(lines(4));
  const screen = screenOn(data, 3, -1);
  const after = (change) => {
    screen.seen.length = 0;
    change();
    return screen.seen.join();
  };
  expect(screen.status).toEqual({ currentPage: 2, lastPage: 2, totalLines: 4, isDirty: false });
  expect(after(() => data.update(0, [9, ""]))).toBe("");
  expect(after(() => data.update(3, [9, ""]))).toBe("update");
  expect(after(() => data.add(new DeltaMessage("t").putRecords(lines(3))))).toBe("add");
  expect([screen.lines.length, screen.status.lastPage]).toEqual([3, 3]);
  expect(after(() => data.add(Record.of(1, "")))).toBe("");
  expect(after(() => data.add(lines(2)))).toBe("status");
  expect(screen.status.isDirty).toBe(false);
  expect(after(() => data.update(0, null))).toBe("status");
  expect(screen.status.isDirty).toBe(true);
  for (const [move, page] of [
    ["first", 1],
    ["prior", 1],
    [99, 3],
    ["next", 3],
    ["prior", 2],
  ]) {
    expect([after(() => screen.view.page(move)), screen.status.currentPage]).toEqual(["page", page]);
  }
  screen.view.close();
  expect(after(() => data.remove(0, 9))).toBe("");
  expect(() => screen.view.page(1)).toThrow(/not open/);
  expect(() => screen.view.open(0)).toThrow(/Lines per page/);
});

test("a listener that changes the data does not reorder what other views hear", () => {
  const data = new PagedRecordTopicData(metadata);
  data.newView(({ status }) => status.totalLines === 1 && data.add([2, ""])).open(3);
  const screen = screenOn(data, 3);
  data.add([1, ""]);
  expect(screen.lines).toEqual([
    ["1", ""],
    ["2", ""],
  ]);
});

test("getLines includes both ends, and mends bounds", () => {
  const data = new PagedRecordTopicData(metadata);
  data.add(lines(4));
  const keys = (from, to) =>
    data
      .getLines(from, to)
      .map((found) => found.get(0))
      .join("");
  expect([keys(1, 2), keys(-5, 1), keys(2, -1), keys(2, 0), keys(3, 9), keys(4, 9)]).toEqual([
    "12",
    "01",
    "23",
    "2",
    "3",
    "",
  ]);
});

test("a refused call changes nothing", async () => {
  const unordered = new PagedRecordTopicData(metadata);
  const ordered = new PagedRecordTopicData(metadata, { comparator: orderBy(metadata, "key"), duplicates: 1 });
  const one = [1, ""];
  for (const data of [ordered, ordered, unordered]) data.add(one);
  for (const call of [() => ordered.add([one]), () => ordered.add(0, one), () => ordered.update(0, one)])
    expect(call).toThrow(/^Ordered data/);
  for (const name of ["get", "getLines", "update", "remove"])
    expect(() => unordered[name](one)).toThrow(/^Unordered data/);
  expect(() => unordered.add([one, ["x", ""]])).toThrow(/must be an integer/);
  expect(() => unordered.add(2, one)).toThrow(/outside 1 lines/);
  expect(() => unordered.get(1)).toThrow(/outside/);
  expect(() => unordered.setMetadataNode(metadata)).toThrow(/in use/);
  expect(() => ordered.setDuplicatesPolicy(Duplicates.NOT_ALLOWED)).toThrow(/has one/);
  {
    using _lock = await unordered.lock();
    expect(() => unordered.add(one)).toThrow(/locked/);
    await expect(unordered.withLock(() => unordered.add(one), 1)).rejects.toMatchObject({
      code: "LOCK_TIMEOUT",
    });
  }
  expect([ordered.getNumberOfLines(), unordered.getNumberOfLines(), unordered.isLocked()]).toEqual([
    2,
    1,
    false,
  ]);
});

test("declared keys order numbers exactly, and text by a collator", () => {
  const sorted = (rows, ...keys) =>
    rows
      .map((row) => new Record(row))
      .sort(orderBy(metadata, ...keys))
      .map((row) => row.fields().join(""));
  const numbers = ["", "-10", "-9", "9", "10", "9007199254740992", "9007199254740993"];
  expect(
    sorted(
      numbers.toReversed().map((key) => [key]),
      "key",
    ),
  ).toEqual(numbers);
  const rows = [
    [1, "z"],
    [1, "é"],
    [2, "a"],
  ];
  expect(
    sorted(rows, { field: "key", descending: true }, { field: "text", collator: new Intl.Collator("fr") }),
  ).toEqual(["2a", "1é", "1z"]);
});
