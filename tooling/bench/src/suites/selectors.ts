import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { selectors, type TopicSelectors } from "@effuse/selectors";
import { callsPerSecond, interleaved } from "../measure.js";
import { printTable } from "../report.js";

const stock: TopicSelectors = createRequire(import.meta.url)("diffusion").selectors;

const paths = Array.from({ length: 1000 }, (_, index) =>
  ["prices", `market${index % 10}`, `symbol${index}`, index % 2 ? "bid" : "ask"].join("/"),
);
const cases: [string, string | string[]][] = [
  ...[
    ">prices/market1/symbol1/bid",
    "?.*//",
    "?prices/market1//",
    "?prices/.*/.*/bid",
    "*.*1/bid",
    "?prices/(?!market1).*//",
  ].map((text): [string, string] => [`\`${text}\``, text]),
  ["a set of 500 paths", paths.slice(500)],
  [
    "a set of 200 like `?.*/.*/symbol7/.*`",
    paths.slice(0, 200).map((_, index) => `?.*/.*/symbol${index}/.*`),
  ],
];

const rows = [];
for (const [label, text] of cases) {
  const parsed = { ours: selectors.parse(text), theirs: stock.parse(text) };
  const select = (name: keyof typeof parsed): string[] => paths.filter((path) => parsed[name].selects(path));
  deepStrictEqual(select("ours"), select("theirs"));
  const { ours, theirs } = await interleaved(
    ["ours", "theirs"],
    5,
    (name) => 1e9 / paths.length / callsPerSecond(() => select(name), 0.1),
  );
  const { parse } = await interleaved(
    ["parse"],
    5,
    () => 1e6 / callsPerSecond(() => selectors.parse(text), 0.1),
  );
  rows.push([label, ours, theirs, theirs / ours, parse]);
}

printTable(
  "Testing one path against a selector, in CPU time",
  ["Selector", "Effuse, ns", "Stock client, ns", "Times faster", "Our parse, µs"],
  rows,
);
