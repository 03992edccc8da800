import { Binary, JSONValue } from "@effuse/datatypes";
import { RecordV2, type Schema } from "@effuse/record-schema";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { counted, messageOf, Notice } from "../ui/parts.js";
import { leadOf, linesOf } from "./json.js";
import { tablesOf } from "./records.js";
import { hexOf } from "./text.js";

// A value can be 16 MiB, and a page cannot.
const MOST = { lines: 1000, records: 200, fields: 50, bytes: 1024, characters: 20_000 };

/** Text, marked if it differs from `before`. With no value to compare with, `before` is null. */
function changing(text: string, before: string | undefined | null): JSX.Element | string {
  const shown = text.length > MOST.characters ? `${text.slice(0, MOST.characters)}…` : text;
  if (before === null || before === text) return shown;
  const rise = Number(text) - Number(before);
  // A new key makes a new element, which starts the fade again.
  return (
    <mark key={shown} class={rise > 0 ? "up" : rise < 0 ? "down" : undefined}>
      {shown}
    </mark>
  );
}

const cut = (isCut: boolean, what: string): JSX.Element | false =>
  isCut && <p class="quiet">Only the first {what} are shown.</p>;

function json(value: JSONValue, previous: unknown): JSX.Element {
  const lines = linesOf(value.get(), MOST.lines + 1);
  let before: Map<string, string> | undefined;
  try {
    if (previous instanceof JSONValue) {
      before = new Map(linesOf(previous.get(), MOST.lines).map(({ id, text }) => [id, text]));
    }
  } catch {
    // An unreadable value leaves nothing to compare with.
  }
  return (
    <>
      <pre>
        {lines.slice(0, MOST.lines).map((line) => (
          <div key={line.id}>
            {leadOf(line)}
            <span class={`json-${line.kind}`}>
              {changing(line.text, before ? before.get(line.id) : null)}
            </span>
            {line.comma && ","}
          </div>
        ))}
      </pre>
      {cut(lines.length > MOST.lines, counted(MOST.lines, "line"))}
    </>
  );
}

function records(value: RecordV2, previous: unknown, schema?: Schema): JSX.Element {
  const all = value.asRecords();
  const before = previous instanceof RecordV2 ? previous.asRecords() : undefined;
  const shown = all.slice(0, MOST.records).map((fields) => fields.slice(0, MOST.fields));
  return (
    <>
      {all.length === 0 && <p class="quiet">No records.</p>}
      {tablesOf(shown, schema).map(({ name, columns, rows }) => (
        <div class="scrolls" key={rows[0].position}>
          <table class="records">
            <thead>
              <tr>
                <th>{name}</th>
                {columns.map((column) => (
                  <th key={column.name} class={column.isNumber ? "number" : undefined}>
                    {column.name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ position, fields }, occurrence) => (
                <tr key={position}>
                  <th scope="row">{occurrence}</th>
                  {columns.map((column, at) => (
                    <td key={column.name} class={column.isNumber ? "number" : undefined}>
                      {at < fields.length && changing(fields[at], before ? before[position]?.[at] : null)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ))}
      {cut(all.length > MOST.records, counted(MOST.records, "record"))}
      {cut(
        all.some((fields) => fields.length > MOST.fields),
        counted(MOST.fields, "field"),
      )}
    </>
  );
}

function binary(value: Binary, previous: unknown): JSX.Element {
  const start = (bytes: Binary): string[] => hexOf(bytes.asArray().subarray(0, MOST.bytes));
  const before = previous instanceof Binary ? start(previous) : undefined;
  return (
    <>
      <pre class="hex">
        {start(value).map((byte, at) => (
          <span key={at}>{changing(byte, before ? before[at] : null)} </span>
        ))}
      </pre>
      <p class="quiet">{counted(value.length(), "byte")}</p>
      {cut(value.length() > MOST.bytes, counted(MOST.bytes, "byte"))}
    </>
  );
}

function view(value: unknown, previous: unknown, schema?: Schema): JSX.Element {
  if (value === undefined || value === null) return <p class="quiet">No value.</p>;
  if (value instanceof JSONValue) return json(value, previous);
  if (value instanceof RecordV2) return records(value, previous, schema);
  if (value instanceof Binary) return binary(value, previous);
  if (value === "") return <p class="quiet">The empty string.</p>;
  const text = changing(String(value), previous === undefined ? null : String(previous));
  return <pre class={typeof value === "string" ? undefined : "figure"}>{text}</pre>;
}

/** Shows a value as suits its type, and marks what differs from `previous`. */
export function ValueView(props: { value: unknown; previous?: unknown; schema?: Schema }): JSX.Element {
  const { value, previous, schema } = props;
  return useMemo(() => {
    try {
      return view(value, previous, schema);
    } catch (failure) {
      return <Notice problem>These bytes are not a value of their type. {messageOf(failure)}</Notice>;
    }
  }, [value, previous, schema]);
}
