import { datatypes } from "@effuse/datatypes";
import { comparePaths, parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicSpecification, TopicType } from "../src/index.js";
import { path, selector } from "./arbitraries.js";
import { accessExcept, HurriedClock, nextTurn, startHost } from "./setup.js";

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const query = fc.record({
  selector,
  after: maybe(path),
  to: maybe(path),
  limit: maybe(fc.integer({ min: -5, max: 5 })),
  deep: maybe(fc.tuple(fc.nat(3), fc.nat(2))),
  onlyStrings: fc.boolean(),
});
const typeAt = (path) => (path.length % 2 ? TopicType.STRING : TopicType.JSON);
const unreadable = (path) => path.endsWith("/b");

function naive(paths: string[], { selector, after, to, limit, deep, onlyStrings }) {
  const branchOf = (path) =>
    path.split("/").length < deep[0] ? Symbol() : path.split("/", deep[0]).join("/");
  const found = paths
    .filter(
      (path) =>
        parseSelector(selector).selects(path) &&
        !unreadable(path) &&
        (!onlyStrings || typeAt(path) === TopicType.STRING),
    )
    .filter((path) => (!after || comparePaths(path, after) > 0) && (!to || comparePaths(path, to) <= 0))
    .sort(comparePaths)
    .filter(
      (path, index, all) =>
        !deep ||
        typeof branchOf(path) === "symbol" ||
        all.slice(0, index).filter((other) => branchOf(other) === branchOf(path)).length < deep[1],
    );
  const kept = limit === undefined ? found : limit < 0 ? found.slice(limit) : found.slice(0, limit);
  return { paths: kept, hasMore: kept.length < found.length };
}

test("a fetch gives what filtering every topic would", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(path, { minLength: 20, maxLength: 50 }),
      fc.array(query, { minLength: 20, maxLength: 20 }),
      async (paths, queries) => {
        const { connect } = await startHost({ clock: new HurriedClock() });
        const { control, topics } = connect({
          access: accessExcept((permission, path) => permission === "READ_TOPIC" && unreadable(path)),
        });
        await Promise.all(paths.map((path) => control.add(path, typeAt(path))));
        for (const each of queries as any[]) {
          let request = topics.fetchRequest();
          if (each.after) request = request.after(each.after);
          if (each.to) request = request.to(`/${each.to}/`);
          if (each.limit !== undefined)
            request = each.limit < 0 ? request.last(-each.limit) : request.first(each.limit);
          if (each.deep) request = request.limitDeepBranches(each.deep[0], each.deep[1]);
          if (each.onlyStrings) request = request.topicTypes([TopicType.STRING]);
          const result = await request.fetch(each.selector);
          expect({ paths: result.results().map((found) => found.path()), hasMore: result.hasMore() }).toEqual(
            naive(paths, each),
          );
        }
      },
    ),
    { numRuns: 40 },
  );
});

test("the response fits the size asked for, and leaves out little that would", async () => {
  const { topics, update, sent } = (await startHost()).connect();
  for (let index = 0; index < 200; index++) {
    const specification = new TopicSpecification(TopicType.STRING, {
      OWNER: `$Principal is "é${index % 150}"`,
    });
    await update.set(`é/${index}`, datatypes.string(), "x".repeat(index), { specification });
  }
  const request = topics.fetchRequest().withValues(datatypes.string()).withProperties().withSizes();
  for (let most = 20; most < 25_000; most += 97) {
    expect((await request.maximumResultSize(most).fetch("*.*")).hasMore()).toBe(true);
    expect(sent.at(-1).size).toBeLessThanOrEqual(most);
    expect(sent.at(-1).size).toBeGreaterThan(most - 270);
  }
});

test("the server's own limit cuts a result short, but never to nothing", async () => {
  const { topics, update } = (await startHost({ limits: { maxMessageBytes: 1000 } })).connect();
  for (const path of ["a", "b"])
    await update.set(path, datatypes.binary(), new Uint8Array(995), { specification: TopicType.BINARY });
  const result = await topics.fetchRequest().withValues(datatypes.binary()).fetch("*.*");
  expect([result.size(), result.hasMore()]).toEqual([1, true]);
});

test("a result long enough to be encoded in slices arrives whole", async () => {
  const { topics, update } = (await startHost()).connect();
  const paths = Array.from({ length: 10_300 }, (_, index) => `${100_000 + index}`);
  await Promise.all(
    paths.map((path) => update.set(path, datatypes.string(), path, { specification: TopicType.STRING })),
  );
  const result = await topics.fetchRequest().withValues(datatypes.string()).last(10_250).fetch("*.*");
  expect([
    result
      .results()
      .map((found) => found.value())
      .join(),
    result.hasMore(),
  ]).toEqual([paths.slice(50).join(), true]);
});

test("a long fetch gives no value that was set after the right to read it had gone", async () => {
  const { connect } = await startHost({ clock: new HurriedClock() });
  const { update } = connect();
  const set = (path, value) =>
    update.set(path, datatypes.string(), value, { specification: TopicType.STRING });
  for (let index = 0; index < 50; index++) await set(`t${index}`, "open");
  let revoked = false;
  const { topics } = connect({ access: accessExcept((_permission, path) => revoked && path === "t0") });
  const fetched = topics
    .fetchRequest()
    .withValues(datatypes.string())
    .limitDeepBranches(1, 1)
    .last(50)
    .fetch("?.*");
  for (let turn = 0; turn < 10; turn++) await nextTurn();
  revoked = true;
  await set("t0", "secret");
  expect((await fetched).results().map((result) => result.value())).toEqual(Array(49).fill("open"));
});
