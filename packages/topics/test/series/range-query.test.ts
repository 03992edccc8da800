import { IllegalArgumentError } from "@effuse/errors";
import { encode, timeSeriesEvent } from "@effuse/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EventLog } from "../../src/server/series/event-log.js";
import { checkRange, selectEvents } from "../../src/server/series/range-query.js";
import { parseWindow } from "../../src/server/series/window.js";

/** The events in a range, by filtering. Places are sequences, with halves for the gaps between events. */
function naiveRange(events, counted, { anchor, span }) {
  const latest = events.at(-1);
  const placesOf = ({ type, n }) => {
    if (type === "start") return { places: [-0.5] };
    if (type === "time" || type === "lastMillis") {
      const time = type === "time" ? n : latest.timestamp - n;
      const on = events.filter(({ timestamp }) => timestamp === time).map(({ sequence }) => sequence);
      const after = events.find(({ timestamp }) => timestamp > time)?.sequence ?? latest.sequence + 1;
      return { time, places: on.length > 0 ? on : [after - 0.5] };
    }
    const place =
      type === "sequence" ? n : n === 0 ? latest.sequence + 1 : (counted.at(-n)?.sequence ?? -0.5);
    return { places: [place], time: events.find(({ sequence }) => sequence === place)?.timestamp };
  };
  const between = (...places) =>
    events.filter(({ sequence }) => sequence >= Math.min(...places) && sequence <= Math.max(...places));
  const { places, time } = placesOf(anchor);
  const [first, last] = [places[0], places.at(-1)];
  const { type, n } = span;
  if (type === "nextMillis") return between(first, Infinity).filter(({ timestamp }) => timestamp <= time + n);
  if (type === "previousMillis")
    return between(-Infinity, last).filter(({ timestamp }) => timestamp >= time - n);
  if (type === "nextCount") {
    const following = [
      first,
      ...counted.map(({ sequence }) => sequence).filter((sequence) => sequence > first),
    ];
    return between(first, following[n] ?? Infinity);
  }
  if (type === "previousCount") {
    const preceding = [
      last,
      ...counted
        .map(({ sequence }) => sequence)
        .filter((sequence) => sequence < last)
        .reverse(),
    ];
    return between(preceding[n] ?? -Infinity, last);
  }
  return between(
    ...places,
    ...placesOf(span).places.map((place) => (type === "lastCount" ? place - 0.5 : place)),
  );
}

function naiveQuery(events, { kind, view, edits }) {
  const originals = events.filter(({ original, sequence }) => original === sequence);
  const counted = kind === "values" ? originals : events;
  const kept = naiveRange(events, counted, edits);
  const found = naiveRange(events, counted, view)
    .filter((event) => originals.includes(event))
    .flatMap((original) => {
      const versions = kept.filter((event) => event.original === original.sequence);
      if (kind === "allEdits") return versions;
      return versions.filter(
        (event) => event === versions.at(-1) || (kind === "latestEdits" && event === original),
      );
    })
    .map(({ sequence }) => sequence);
  return kind === "values" ? found : found.sort((a, b) => a - b);
}

const anchors = ["start", "sequence", "time", "lastCount", "lastMillis"];
const point = (types) => fc.record({ type: fc.constantFrom(...types), n: fc.oneof(fc.nat(4), fc.nat(24)) });
const whole = { anchor: { type: "start", n: 0 }, span: { type: "lastCount", n: 0 } };
const range = fc.record({
  anchor: point(anchors),
  span: point([...anchors, "nextCount", "nextMillis", "previousCount", "previousMillis"]),
});
const query = fc.record({
  kind: fc.constantFrom("values", "allEdits", "latestEdits"),
  view: range,
  edits: fc.oneof(fc.constant(whole), range),
});
const window = fc.record({ limit: fc.integer({ min: 1, max: 30 }), lastMs: fc.nat(40) });
const writes = fc.array(fc.tuple(fc.nat(2), fc.option(fc.nat(), { freq: 2 })), {
  minLength: 1,
  maxLength: 24,
  size: "max",
});

test("retention, replay and range queries agree with a naive model", () => {
  fc.assert(
    fc.property(
      window,
      window,
      writes,
      fc.array(query, { minLength: 10 }),
      (retained, replayed, steps, queries) => {
        const log = new EventLog(retained);
        let events = [];
        const within = ({ limit, lastMs }) =>
          events.slice(-limit).filter(({ timestamp }) => timestamp >= events.at(-1).timestamp - lastMs);
        for (const [sequence, [gap, target]] of steps.entries()) {
          const originals = events.filter((event) => event.original === event.sequence);
          const original = target === null ? undefined : originals[target % originals.length];
          const metadata = { sequence, timestamp: (events.at(-1)?.timestamp ?? 0) + gap, author: "" };
          const bytes = encode(timeSeriesEvent, {
            kind: original ? "edit" : "original",
            original,
            metadata,
            value: new Uint8Array(),
          });
          log.append(bytes, sequence);
          events.push({ ...metadata, original: original?.sequence ?? sequence, bytes });
          events = within(retained);
        }
        const isCurrent = (event) =>
          event.original === event.sequence ||
          events.findLast(({ original }) => original === event.original) === event;
        expect([...log.replay(replayed)]).toEqual(
          within(replayed)
            .filter(isCurrent)
            .map(({ bytes }) => bytes),
        );
        expect(log.totalBytes).toBe(events.reduce((sum, { bytes }) => sum + bytes.length, 0));
        for (const one of queries)
          expect(selectEvents(log, one).map(({ sequence }) => sequence)).toEqual(naiveQuery(events, one));
      },
    ),
    { numRuns: 1000 },
  );
});

test("a range that means nothing is refused", () => {
  expect(() => checkRange({ ...whole, anchor: { type: "nextCount", n: 1 } })).toThrow("cannot be anchored");
  expect(() => checkRange({ ...whole, span: { type: "nextCount", n: -1 } })).toThrow("cannot be negative");
});

test("a range property parses exactly when it has the documented form", () => {
  const word = fc.constantFrom(
    "limit 3",
    "LIMIT 0",
    "last 5s",
    "Last 20 ms",
    "last 2H",
    "limit",
    "last",
    "7",
    "s",
    "5m",
    "-1",
    "1.5",
    "'",
    "(",
    "İ",
  );
  const text = fc.oneof(
    { weight: 9, arbitrary: fc.array(word, { maxLength: 3 }).map((words) => words.join(" ")) },
    fc.string({ unit: "binary" }),
  );
  const form = /^(limit \d+( last \d+ ?(ms|s|h))?|last \d+ ?(ms|s|h)( limit \d+)?)$/i;
  fc.assert(
    fc.property(text, (text) => {
      if (!form.test(text)) return void expect(() => parseWindow(text)).toThrow(IllegalArgumentError);
      const [, amount = Infinity, unit = "ms"] = /last (\d+) ?(ms|s|h)/.exec(text.toLowerCase()) ?? [];
      const limit = Number(/limit (\d+)/i.exec(text)?.[1] ?? Infinity);
      expect(parseWindow(text)).toEqual({ limit, lastMs: Number(amount) * { ms: 1, s: 1e3, h: 36e5 }[unit] });
    }),
    { numRuns: 3000 },
  );
  expect(() => parseWindow("last 9999999999999h")).toThrow("too large");
});
