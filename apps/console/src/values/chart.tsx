import { Int64, JSONValue } from "@effuse/datatypes";
import { RecordV2, type Schema } from "@effuse/record-schema";
import type { JSX } from "preact";
import { linesOf } from "./json.js";
import { tablesOf } from "./records.js";

const MOST_CHARTS = 2;
const LINES_SEARCHED = 50;

/** A value's numbers by name: itself, a JSON value's top-level members, or the fields of the first record. */
function numbersIn(value: unknown, schema?: Schema): [string, number][] {
  if (typeof value === "number" || value instanceof Int64) return [["value", Number(String(value))]];
  if (value instanceof RecordV2) {
    return tablesOf(value.asRecords().slice(0, 1), schema).flatMap(({ name, columns, rows }) =>
      columns.flatMap((column, at): [string, number][] =>
        column.isNumber ? [[`${name}(0).${column.name}`, Number(rows[0].fields[at])]] : [],
      ),
    );
  }
  if (!(value instanceof JSONValue)) return [];
  return linesOf(value.get(), LINES_SEARCHED)
    .filter(({ kind, depth, key }) => kind === "number" && depth === (key === undefined ? 0 : 1))
    .map(({ key = "value", text }) => [key, Number(text)]);
}

// Each sample is decoded once, though it is drawn many times.
const known = new WeakMap<object, Map<string, number>>();

function numbersOf(sample: { value: unknown }, schema?: Schema): Map<string, number> {
  let numbers = known.get(sample);
  if (numbers) return numbers;
  try {
    numbers = new Map(numbersIn(sample.value, schema).filter(([, number]) => Number.isFinite(number)));
  } catch {
    numbers = new Map();
  }
  known.set(sample, numbers);
  return numbers;
}

function Chart({ name, series }: { name: string; series: readonly number[] }): JSX.Element {
  const [low, high] = [Math.min(...series), Math.max(...series)];
  // Halved, so that the range of two huge doubles is still finite.
  const height = (number: number): number =>
    low === high ? 0.5 : (number / 2 - low / 2) / (high / 2 - low / 2);
  const line = series
    .map((number, at) => `${(100 * at) / (series.length - 1)},${95 - 90 * height(number)}`)
    .join(" ");
  return (
    <figure class="card chart">
      <figcaption>
        <h3>{name}</h3>
        <span class="quiet">{`${low} to ${high}`}</span>
      </figcaption>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`The last ${series.length} values of ${name}`}
      >
        <polygon points={`0,100 ${line} 100,100`} />
        <polyline points={line} />
      </svg>
    </figure>
  );
}

/** A line for each of the first numbers in a topic's value, with a point for each update. */
export function Charts(props: {
  samples: readonly { value: unknown }[];
  schema?: Schema;
}): JSX.Element | null {
  const history = props.samples.map((sample) => numbersOf(sample, props.schema));
  const charts = [...(history.at(-1)?.keys() ?? [])]
    .slice(0, LINES_SEARCHED)
    .map((name) => ({ name, series: history.flatMap((numbers) => numbers.get(name) ?? []) }))
    .filter(({ series }) => series.length > 1);
  const moving = charts.filter(({ series }) => series.some((number) => number !== series[0]));
  if (charts.length === 0) return null;
  return (
    <div class="charts">
      {(moving.length > 0 ? moving : charts).slice(0, MOST_CHARTS).map((chart) => (
        <Chart key={chart.name} {...chart} />
      ))}
    </div>
  );
}
