import type { Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { fetchAll, fill, json, put, setOf, times } from "../bodies.js";
import type { Caller } from "../caller.js";
import type { Trial } from "../trial.js";

const select = (
  caller: Caller,
  count: number,
  selectorAt: (index: number) => string,
  scopeAt = (_: number) => "",
) =>
  caller.attempt(services.select, count, (index) => ({ selector: selectorAt(index), scope: scopeAt(index) }));

const unsubscribe = (caller: Caller, count: number, selectorAt: (index: number) => string) =>
  caller.attempt(services.unsubscribe, count, (index) => ({ selector: selectorAt(index), scope: "" }));

const PROPERTIES = ["L", "Lu", "Ll", "N", "P", "S"].map((name) => `\\p{${name}}`).join("");
const DEEP = `${"x/".repeat(2047)}x`;
const FOREIGN = "é".repeat(1900);

/** Selectors that are costly to compile. */
const costly: Record<string, string> = {
  "the most states": "?.*a.{10}",
  "too many states, after a long prefix": `*${"x".repeat(60_000)}/.*a.{16}`,
  "a long literal after a wildcard": `*.*${"ab".repeat(30_000)}`,
  "a set of small patterns": setOf((index) => `?p${index}/.`),
  "a set of paths": setOf((index) => `>p${index}`),
  "a set that repeats one costly ending": `#${times(200, (index) => `?p${index}/.*a.{9}`).join("////")}`,
  "a set of Unicode properties": setOf((index) => `?p${index}/[${PROPERTIES}]*`),
  "a set of patterns with one prefix": setOf((index) => `?${index}.`),
};

const takingSelectors: Record<string, Service<object>> = {
  select: services.select,
  unsubscribe: services.unsubscribe,
  fetch: services.fetch,
  removeTopics: services.removeTopics,
  selectNotifications: services.selectNotifications,
};

const compiling = Object.entries(costly).flatMap(([input, selector]) =>
  Object.entries(takingSelectors).map(
    ([name, service]): Trial => ({
      service: name,
      input,
      async run({ connect, begin }) {
        const [writer, reader] = [await connect("admin"), await connect()];
        await fill(writer, 100);
        await select(reader, 1, () => "?t//");
        await begin();
        await reader.attempt<object>(service, 2, () => ({
          ...fetchAll,
          selector,
          scope: "",
          listener: 1,
        }));
        await writer.ask(services.addAndSetTopic, put("p1/x"));
      },
    }),
  ),
);

/** What an anonymous session holds, and the paths that another then adds and removes. */
const holding: [
  input: string,
  hold: (reader: Caller) => Promise<unknown>,
  pathAt: (index: number) => string,
][] = [
  [
    "100,000 paths",
    (reader) => select(reader, 100_000, (index) => `>prices/equities/${index}`),
    (index) => `t/${index}`,
  ],
  [
    "as many patterns as fit",
    (reader) => select(reader, 30_000, (index) => `?t/${index}/.*`),
    (index) => `t/${index}/x`,
  ],
  [
    "as many large patterns as fit",
    (reader) => select(reader, 700, (index) => `#?.*a.{9}${index}`),
    (index) => `t${index}`,
  ],
  [
    "one path kept from each of 2,000 large sets",
    async (reader) => {
      for (let index = 0; index < 2000; index++) {
        const padding = `>${"x".repeat(60_000)}`;
        await select(reader, 1, () => `#>kept/selection/${index}////${padding}`);
        await unsubscribe(reader, 1, () => padding);
      }
    },
    (index) => `t/${index}`,
  ],
  [
    "patterns at every level of the deepest path",
    (reader) => select(reader, 20_000, (index) => `*${"x/".repeat(index % 50)}.*y${index}`),
    (index) => `${DEEP.slice(0, -4)}${index}`,
  ],
  [
    "Unicode patterns, and long paths that are not ASCII",
    (reader) => select(reader, 1000, (index) => `?[${PROPERTIES}]*x${index}`),
    (index) => FOREIGN + index,
  ],
  [
    "one path in 5,000 scopes",
    (reader) =>
      select(
        reader,
        5000,
        () => "?t//",
        (index) => `${index}`,
      ),
    (index) => `t/${index}`,
  ],
  [
    "10,000 listeners",
    (reader) =>
      reader.attempt(services.selectNotifications, 10_000, (listener) => ({ listener, selector: "?t//" })),
    (index) => `t/${index}`,
  ],
  [
    "16 listeners, and the deepest paths",
    (reader) =>
      reader.attempt(services.selectNotifications, 16, (listener) => ({
        listener,
        selector: `#*.*y////>${DEEP}`,
      })),
    (index) => `${DEEP.slice(0, -4)}${index}`,
  ],
];

const matching = holding.map(
  ([input, hold, pathAt]): Trial => ({
    service: /listeners/.test(input) ? "selectNotifications" : "select",
    input: `${input}, while another adds topics`,
    async run({ connect, begin }) {
      const [writer, reader] = [await connect("admin"), await connect()];
      await begin();
      await hold(reader);
      await writer.attempt(services.addAndSetTopic, 10, (index) =>
        put(pathAt(index), json(1), { DONT_RETAIN_VALUE: "true" }),
      );
      await writer.attempt(services.getSelections, 1, () => ({ sessionId: reader.id }));
      await writer.ask(services.removeTopics, { selector: "*.*" });
    },
  }),
);

const TOPICS = 1_100_000;

const onLargeTree = (
  service: string,
  input: string,
  act: (reader: Caller, writer: Caller) => Promise<unknown>,
): Trial => ({
  service,
  input: `${input}, of ${TOPICS.toLocaleString("en")} topics`,
  async run({ connect, begin }) {
    const [writer, reader] = [await connect("admin"), await connect()];
    await fill(writer, TOPICS);
    await begin();
    await act(reader, writer);
  },
});

export const selectionTrials: Trial[] = [
  ...compiling,
  ...matching,
  onLargeTree("unsubscribe", "all", async (reader) => {
    await reader.ask(services.select, { selector: "?t/", scope: "" });
    await reader.ask(services.unsubscribe, { selector: "?t/", scope: "" });
  }),
  onLargeTree("fetch", "all", (reader) => reader.ask(services.fetch, fetchAll)),
  onLargeTree("fetch", "the last few in each deep branch", (reader) =>
    reader.ask(services.fetch, { ...fetchAll, limit: -5, deepDepth: 2, deepLimit: 1 }),
  ),
  onLargeTree("removeTopics", "all, with a subscriber and a listener", async (reader, writer) => {
    await reader.ask(services.select, { selector: "?t/", scope: "" });
    await reader.ask(services.selectNotifications, { selector: "?t/", listener: 1 });
    await writer.ask(services.removeTopics, { selector: "?t/" });
  }),
  onLargeTree("selectNotifications", "all, by 20 listeners", (reader) =>
    reader.attempt(services.selectNotifications, 20, (listener) => ({ selector: "?t/", listener })),
  ),
  {
    service: "getSelections",
    input: "1,000 exceptions to a pattern, among 10,000 paths",
    async run({ connect, begin }) {
      const [operator, reader] = [await connect("admin"), await connect()];
      await select(reader, 10_000, (index) => `>p/${index}`);
      await select(reader, 1, () => "?.*");
      await begin();
      await unsubscribe(reader, 1000, (index) => `?x${index}.*`);
      await operator.ask(services.getSelections, { sessionId: reader.id });
    },
  },
  {
    service: "getSelections",
    input: "1,000 exceptions to each of 1,000 scopes",
    async run({ connect, begin }) {
      const [operator, reader] = [await connect("admin"), await connect()];
      await select(
        reader,
        1000,
        () => "?t//",
        (index) => `${index}`,
      );
      await begin();
      await reader.attempt(services.unsubscribeAllScopes, 1000, (index) => ({ selector: `t/${index}` }));
      await operator.attempt(services.getSelections, 1, () => ({ sessionId: reader.id }));
    },
  },
];
