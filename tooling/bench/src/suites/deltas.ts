import { applyDelta, diffBytes } from "@effuse/datatypes";
import * as fossil from "fossil-delta";
import { callsPerSecond, interleaved } from "../measure.js";
import { printTable } from "../report.js";
import { type Edit, edits, singleUpdates } from "../values/edits.js";
import { stockDatatypes } from "../values/stock.js";

interface Differ {
  diff(old: Uint8Array, next: Uint8Array): Uint8Array;
  apply(old: Uint8Array, delta: Uint8Array): Uint8Array;
}

const stock = stockDatatypes.binary().deltaType("binary");
const differs: Record<string, Differ> = {
  Effuse: { diff: diffBytes, apply: applyDelta },
  stock: {
    diff: (old, next) => stock.writeDeltaToArray(stock.diff(old, next)),
    apply: (old, delta) => stock.apply(old, stock.readDelta(delta)).getArray(),
  },
  fossil: { diff: fossil.createDelta, apply: fossil.applyDelta },
};
const names = Object.keys(differs);

/** Prints the size of each differ's delta for each edit, and the time to make and to apply it. */
async function compare(title: string, cases: Edit[], rounds: number): Promise<void> {
  const rows: [string, ...number[]][] = [];
  for (const { name, old, next } of cases) {
    const deltas: Record<string, Uint8Array> = {};
    const diff = await interleaved(names, rounds, (differ) =>
      callsPerSecond(() => (deltas[differ] = differs[differ].diff(old, next)), 0.04),
    );
    for (const differ of names) {
      if (Buffer.compare(differs[differ].apply(old, deltas[differ]), next) !== 0) {
        throw new Error(`The ${differ} delta is wrong for ${name}`);
      }
    }
    const apply = await interleaved(names, rounds, (differ) =>
      callsPerSecond(() => differs[differ].apply(old, deltas[differ]), 0.02),
    );
    rows.push([
      name,
      ...names.map((differ) => deltas[differ].length),
      ...[diff, apply].flatMap((rates) => names.map((differ) => 1e6 / rates[differ])),
    ]);
  }
  const total = (column: number): number => rows.reduce((sum, row) => sum + Number(row[column]), 0);
  printTable(
    title,
    [
      "Change",
      ...["Bytes", "Diff µs", "Apply µs"].flatMap((figure) => names.map((differ) => `${figure}, ${differ}`)),
    ],
    [...rows, rows[0].map((_, column) => (column === 0 ? "Total" : total(column)))],
  );
}

await compare("Binary deltas for one changed entry", singleUpdates(), 5);
await compare("Binary deltas at 1 kB, with 3 edits or insertions", edits(1e3, 3), 3);
await compare("Binary deltas at 100 kB, with 20 edits or insertions", edits(1e5, 20), 3);
await compare("Binary deltas at 10 MB, with 100 edits or insertions", edits(1e7, 100), 1);
