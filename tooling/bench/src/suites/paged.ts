import { deepStrictEqual } from "node:assert";
import { type DataRecord, MField, MRecord, orderBy, PagedRecordTopicData } from "@effuse/classic-compat";
import { cpuSeconds, interleaved } from "../measure.js";
import { printTable } from "../report.js";

const SIZES = [10_000, 100_000, 1_000_000];
const STEPS = 2000;
// Prime, so that stepping by it visits every line once, in an order that no cache can predict.
const STRIDE = 611_953;

const metadata = new MRecord("line", [MField.string("key"), MField.integer("size")]);
const byKey = orderBy(metadata, "key");
const lineOf = (key: number): string[] => [String(key).padStart(8, "0"), "1"];

let comparisons = 0;
function compare(a: DataRecord, b: DataRecord): number {
  comparisons++;
  return byKey(a, b);
}

interface Lines {
  add(line: string[]): number;
  get(line: string[]): DataRecord | null;
  remove(line: string[]): unknown;
}

/** The obvious alternative: binary search, and a splice that moves every later line. */
function sortedArray(lines: DataRecord[]): Lines {
  const search = (line: DataRecord): number => {
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(lines[middle], line) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    add(fields) {
      const line = metadata.parse(fields);
      const index = search(line);
      lines.splice(index, 0, line);
      return index;
    },
    get: (fields) => lines[search(metadata.parse(fields))],
    remove: (fields) => lines.splice(search(metadata.parse(fields)), 1),
  };
}

function microsecondsEach(lines: string[][], work: (line: string[]) => unknown): number {
  const start = cpuSeconds();
  for (const line of lines) work(line);
  return ((cpuSeconds() - start) * 1e6) / lines.length;
}

const rows = [];
for (const size of SIZES) {
  const paged = new PagedRecordTopicData(metadata, { comparator: compare });
  for (let key = 0; key < size; key++) paged.add(lineOf(key * 2));
  const stores = { paged, array: sortedArray(paged.getLines()) };
  let step = 0;
  const scattered = (odd: number) =>
    Array.from({ length: STEPS }, () => lineOf(((step++ * STRIDE) % size) * 2 + odd));

  const sample = scattered(1);
  comparisons = 0;
  const places = sample.map((line) => paged.add(line));
  const comparisonsEach = comparisons / STEPS;
  deepStrictEqual(
    places,
    sample.map((line) => stores.array.add(line)),
  );
  for (const line of sample) for (const store of Object.values(stores)) store.remove(line);

  globalThis.gc?.();
  const insert = await interleaved(["paged", "array"], 5, (name) => {
    const lines = scattered(1);
    const cost = microsecondsEach(lines, (line) => stores[name].add(line));
    for (const line of lines) stores[name].remove(line);
    return cost;
  });
  const lookup = await interleaved(["paged", "array"], 5, (name) =>
    microsecondsEach(scattered(0), (line) => stores[name].get(line)),
  );
  deepStrictEqual(paged.getNumberOfLines(), size);
  rows.push([
    size,
    comparisonsEach,
    insert.paged,
    insert.array,
    insert.array / insert.paged,
    lookup.paged,
    lookup.array,
  ]);
}

printTable(
  "An ordered paged topic at scattered keys, in microseconds of CPU",
  [
    "Lines",
    "Comparisons per insert",
    "Insert",
    "Insert, sorted array",
    "Times faster",
    "Lookup",
    "Lookup, sorted array",
  ],
  rows,
);
