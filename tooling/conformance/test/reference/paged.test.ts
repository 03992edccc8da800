import {
  DeltaMessage,
  Duplicates,
  MField,
  MRecord,
  orderBy,
  PagedRecordTopicData,
  Record,
} from "@effuse/client/classic";
import { expect } from "vitest";
import { DIFFERS, type Row, rejects, same, throws, walk } from "./walk.js";

const metadata = new MRecord("line", [MField.integer("rank"), MField.string("name")]);
const comparator = orderBy(metadata, "rank");
/** The line that "1a" stands for. */
const line = (text) => Record.of(text[0], text.slice(1));
const textOf = (lines) => lines.map((found) => found.fields().join("")).join(" ");

function holding(text, options = {}) {
  const data = new PagedRecordTopicData(metadata, options);
  for (const item of text.split(" ").filter(Boolean)) data.add(line(item));
  return data;
}
const ordered = (text, duplicates?) => holding(text, { comparator, duplicates });
const tied = (duplicates) => ordered("1a 2b 2c", duplicates);
const { FIRST, LAST, NOT_ALLOWED } = Duplicates;

/** What a change gives, and the lines after it. */
const outcome = (data, change) => [change(data), textOf(data.getLines())];
const attached = (hasSubscribers) => {
  const data = holding("");
  data.attach({ path: "t", hasSubscribers: () => hasSubscribers, stage: () => () => {} });
  return data;
};
const refusedIfOrdered = (change) => throws("ILLEGAL_STATE", () => change(ordered("1a")));
const refusedUnlessOrdered = (change) => throws("ILLEGAL_STATE", () => change(holding("1a")));

const kinds = {
  isPagedRecord: true,
  isPagedString: false,
  isCommand: true,
  isPaged: true,
  isPublishing: false,
  isRouting: false,
  isService: false,
  isMetadataMandatory: true,
};

walk("PagedRecordTopicData", [
  [
    "PagedTopicData.Duplicates",
    "Duplicates",
    () => {
      same(
        [FIRST, LAST].map((policy) => textOf(tied(policy).getLines())),
        ["1a 2c 2b", "1a 2b 2c"],
      );
      throws("ILLEGAL_ARGUMENT", () => tied(NOT_ALLOWED));
    },
  ],
  [
    "add(Record)",
    "add",
    () => {
      same(
        [holding("3c 1a"), ordered("3c 1a")].map((data) => outcome(data, () => data.add(line("2b")))),
        [
          [2, "3c 1a 2b"],
          [1, "1a 2b 3c"],
        ],
      );
      throws("SCHEMA_VIOLATION", () => holding("xa"));
    },
  ],
  [
    "add(int, Record)",
    "add",
    () => {
      same(outcome(holding("1a"), (data) => data.add(0, line("2b")))[1], "2b 1a");
      throws("OUT_OF_BOUNDS", () => holding("1a").add(2, line("2b")));
      refusedIfOrdered((data) => data.add(0, line("2b")));
    },
  ],
  [
    "add(List)",
    "add",
    () => {
      const data = holding("3c");
      data.add([line("2b"), line("1a")]);
      throws("SCHEMA_VIOLATION", () => data.add([line("4d"), line("xa")]));
      same(textOf(data.getLines()), "3c 2b 1a");
      refusedIfOrdered((other) => other.add([line("2b")]));
    },
  ],
  [
    "add(int, List)",
    "add",
    () => {
      same(outcome(holding("1a 4d"), (data) => data.add(1, [line("2b"), line("3c")]))[1], "1a 2b 3c 4d");
      refusedIfOrdered((data) => data.add(0, [line("2b")]));
    },
  ],
  [
    "add(TopicMessage)",
    "add",
    () => {
      const message = new DeltaMessage("t").putRecords(line("2b"), line("3c"));
      same(outcome(holding("1a"), (data) => data.add(message))[1], "1a 2b 3c");
      refusedIfOrdered((data) => data.add(message));
    },
  ],
  [
    "update(int, Record)",
    "update",
    () => {
      same(
        [line("3c"), line("1a"), null].map((given) =>
          outcome(holding("1a 2b"), (data) => data.update(0, given)),
        ),
        [
          [true, "3c 2b"],
          [false, "1a 2b"],
          [true, "2b"],
        ],
      );
      refusedIfOrdered((data) => data.update(0, line("2b")));
    },
  ],
  [
    "update(Record)",
    "update",
    () => {
      same(
        [tied(FIRST), tied(LAST), ordered("1a")].map((data) => outcome(data, () => data.update(line("2x")))),
        [
          [true, "1a 2x 2b"],
          [true, "1a 2b 2x"],
          [false, "1a 2x"],
        ],
      );
      refusedUnlessOrdered((data) => data.update(line("1b")));
    },
  ],
  [
    "remove(Record)",
    "remove",
    () => {
      same(
        [tied(FIRST), tied(LAST)].map((data) => outcome(data, () => data.remove(line("2")).get(1))),
        [
          ["c", "1a 2b"],
          ["c", "1a 2b"],
        ],
      );
      same(ordered("1a").remove(line("2")), null);
      refusedUnlessOrdered((data) => data.remove(line("1a")));
    },
  ],
  [
    "remove(int, int)",
    "remove",
    () =>
      same(
        [holding, ordered].map((make) => outcome(make("1a 2b 3c"), (data) => data.remove(0, 2))[1]),
        ["3c", "3c"],
      ),
  ],
  [
    "get(int)",
    "get",
    () => {
      same(holding("1a 2b").get(1).fields(), ["2", "b"]);
      throws("OUT_OF_BOUNDS", () => holding("1a").get(1));
    },
  ],
  [
    "get(Record)",
    "get",
    () => {
      const data = tied(LAST);
      const last = data.get(line("2"));
      data.setDuplicatesPolicy(FIRST);
      same([textOf([last, data.get(line("2"))]), data.get(line("9"))], ["2c 2b", null]);
      refusedUnlessOrdered((other) => other.get(line("1a")));
    },
  ],
  [
    "getLines()",
    "getLines",
    () => {
      const data = holding("1a");
      const snapshot = data.getLines();
      data.add(line("2b"));
      same(textOf(snapshot), "1a");
    },
  ],
  [
    "getLines(Record)",
    "getLines",
    () => {
      same(
        ["2", "9"].map((rank) => textOf(tied(LAST).getLines(line(rank)))),
        ["2b 2c", ""],
      );
      refusedUnlessOrdered((data) => data.getLines(line("1a")));
    },
  ],
  [
    "getLines(int, int)",
    "getLines",
    () =>
      same(
        [
          [0, 1],
          [-5, 0],
          [1, -1],
          [2, 0],
          [1, 9],
        ].map((range) => textOf(holding("1a 2b 3c").getLines(...range))),
        ["1a 2b", "1a", "2b 3c", "3c", "2b 3c"],
      ),
  ],
  [
    "getComparator",
    "getComparator",
    () => same([ordered("").getComparator(), holding("").getComparator()], [comparator, null]),
  ],
  ["getMetadata", "getMetadata", () => expect(holding("").getMetadata()).toBe(metadata)],
  ["getMetadataNode", "getMetadataNode", () => expect(holding("").getMetadataNode()).toBe(metadata)],
  [
    "setMetadataNode",
    "setMetadataNode",
    () => {
      const [data, other] = [holding(""), new MRecord("other", [MField.string("f")])];
      data.setMetadataNode(other);
      expect(data.getMetadata()).toBe(other);
      throws("ILLEGAL_STATE", () => holding("1a").setMetadataNode(other));
    },
  ],
  [
    "getDuplicatesPolicy",
    "getDuplicatesPolicy",
    () => same([ordered("").getDuplicatesPolicy(), tied(LAST).getDuplicatesPolicy()], [NOT_ALLOWED, LAST]),
  ],
  [
    "setDuplicatesPolicy",
    "setDuplicatesPolicy",
    () => {
      same(
        outcome(ordered("1a"), (data) => data.setDuplicatesPolicy(LAST) ?? data.add(line("1b"))),
        [1, "1a 1b"],
      );
      throws("ILLEGAL_STATE", () => tied(LAST).setDuplicatesPolicy(NOT_ALLOWED));
    },
  ],
  ["getNumberOfLines", "getNumberOfLines", () => same(holding("1a 2b").getNumberOfLines(), 2)],
  ["isOrdered", "isOrdered", () => same([ordered("").isOrdered(), holding("").isOrdered()], [true, false])],
  ...Object.entries(kinds).map(
    ([name, answer]): Row => [name, name, () => same(holding("")[name](), answer)],
  ),
  ...["Delta", "Load"].flatMap((kind): Row[] => [
    [`get${kind}Encoding`, `get${kind}Encoding`, () => same(holding("")[`get${kind}Encoding`](), 0)],
    [
      `set${kind}Encoding`,
      `set${kind}Encoding`,
      () => {
        const data = holding("");
        data[`set${kind}Encoding`](2);
        same([data[`get${kind}Encoding`](), data.getLoadEncoding() + data.getDeltaEncoding()], [2, 2]);
      },
    ],
  ]),
  [
    "getLoadMessage()",
    "getLoadMessage",
    () =>
      same(
        [attached(false).getLoadMessage().isPagedLoad, attached(false).getLoadMessage().topicName],
        [true, "t"],
      ),
  ],
  [
    "getLoadMessage(String...)",
    "getLoadMessage",
    () => same(holding("").getLoadMessage("a", "b").getHeaders(), ["a", "b"]),
  ],
  ["getTopic", "getTopic", () => same([holding("").getTopic(), attached(false).getTopic()], [null, "t"])],
  ["getType", "getType", () => same(holding("").getType(), "PAGED_RECORD")],
  [
    "hasSubscribers",
    "hasSubscribers",
    () =>
      same(
        [holding(""), attached(false), attached(true)].map((data) => data.hasSubscribers()),
        [false, false, true],
      ),
  ],
  [
    "isLockedByCurrentThread",
    "isLockedByCurrentThread",
    async () => {
      const data = holding("");
      same(
        [await data.withLock(() => data.isLockedByCurrentThread()), data.isLockedByCurrentThread()],
        [true, false],
      );
    },
  ],
  [
    "lock",
    "lock",
    async () => {
      const data = holding("");
      const lock = await data.lock();
      await rejects("LOCK_TIMEOUT", data.lock(1));
      throws(
        "LOCK_TIMEOUT",
        () => data.add(line("1a")),
        () => data.update(0, null),
        () => data.remove(0),
      );
      same(
        lock.run(() => data.add(line("1a"))),
        0,
      );
    },
    DIFFERS,
  ],
  [
    "unlock",
    "the lock's unlock",
    async () => {
      const data = holding("");
      const [lock, next] = [await data.lock(), data.withLock(() => data.add(line("1a")))];
      lock.unlock();
      same([await next, data.isLocked()], [0, false]);
    },
    DIFFERS,
  ],
]);
