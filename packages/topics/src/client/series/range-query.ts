import { type AnyDataType, Bytes, type DataType, datatypes, type ValueClass } from "@effuse/datatypes";
import { IllegalArgumentError, IllegalStateError, InvalidDataError, proxySafe } from "@effuse/errors";
import type { CallOptions, Channel, RequestOf, TimeSeriesEvent } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { type TopicType, topicTypeNamed } from "../../topic-type.js";
import { nameOf } from "../arguments.js";
import { type Undeclared, type ValueOf, valueReader } from "../readers.js";
import { Event } from "./event.js";
import { EDIT_EVENT_STREAM, QueryResult, VALUE_EVENT_STREAM } from "./query-result.js";

type Request = Omit<RequestOf<typeof services.queryEvents>, "path">;
type Point = Request["view"]["anchor"];
type Metadata = TimeSeriesEvent["metadata"];

interface Query extends Request {
  /** The range that anchors and spans apply to. */
  readonly current: "view" | "edits";
  readonly dataType?: DataType | AnyDataType;
}

const WHOLE: Request["view"] = { anchor: { type: "start", n: 0 }, span: { type: "lastCount", n: 0 } };
const EVERYTHING: Query = { kind: "values", view: WHOLE, edits: WHOLE, limit: 2 ** 53 - 1, current: "view" };

/** A number for the wire, from a number, a bigint, an Int64 or a Date. */
export function wholeNumber(given: unknown, least = 0): number {
  const value = given instanceof Date ? +given : Math.floor(Number(String(given)));
  if (value >= least) return Math.min(value, EVERYTHING.limit);
  throw new IllegalArgumentError(`Expected a number${least ? "" : " that is not negative"}, not ${given}`);
}

export function dataTypeFor<Type extends DataType | AnyDataType>(given: Type | ValueClass): Type | DataType {
  const dataType = typeof given === "function" ? datatypes.getByClass(given) : given;
  nameOf(dataType);
  return dataType;
}

/**
 * A query of a time series. It is immutable: each method gives a new one. A range runs from an anchor to the end of
 * a span, which may lie before it, and includes both. Counts are of original events, or after `forEdits` of all.
 */
export class RangeQuery<Value = Undeclared> {
  readonly #channel: Channel;
  readonly #query: Query;

  constructor(channel: Channel, query = EVERYTHING) {
    proxySafe(this);
    this.#channel = channel;
    this.#query = query;
  }

  /** Gives the latest version of each original event, and starts a new view range. This is the default. */
  forValues(): RangeQuery<Value> {
    return this.#with({ kind: "values", view: WHOLE, current: "view" });
  }

  /** Gives original events and their edits, and starts a new view range. */
  forEdits(): RangeQuery<Value> {
    return this.#with({ kind: "allEdits", view: WHOLE, current: "view" });
  }

  /** In a query for values, turns to the edit range: events outside that are ignored. */
  editRange(): RangeQuery<Value> {
    return this.#editRange("values");
  }

  /** In a query for edits, gives every edit, and turns to the edit range. */
  allEdits(): RangeQuery<Value> {
    return this.#editRange("allEdits");
  }

  /** In a query for edits, gives only each original's latest, and turns to the edit range. */
  latestEdits(): RangeQuery<Value> {
    return this.#editRange("latestEdits");
  }

  /** Anchors the range at a sequence or a time. */
  from(sequence: number | bigint | Date): RangeQuery<Value> {
    return this.#point("anchor", "sequence", sequence);
  }

  /** Anchors the range before the first event. */
  fromStart(): RangeQuery<Value> {
    return this.#point("anchor", "start", 0);
  }

  /** Anchors the range at the first of the last `count` events. */
  fromLast(count: number): RangeQuery<Value> {
    return this.#point("anchor", "lastCount", count);
  }

  /** Anchors the range this long before the latest event. */
  fromLastMillis(timeSpan: number): RangeQuery<Value> {
    return this.#point("anchor", "lastMillis", timeSpan);
  }

  /** Ends the range at a sequence or a time. */
  to(sequence: number | bigint | Date): RangeQuery<Value> {
    return this.#point("span", "sequence", sequence);
  }

  /** Ends the range before the first event. */
  toStart(): RangeQuery<Value> {
    return this.#point("span", "start", 0);
  }

  /** Spans `count` events after the anchor. */
  next(count: number): RangeQuery<Value> {
    return this.#point("span", "nextCount", count);
  }

  /** Spans this long after the anchor. */
  nextMillis(timeSpan: number): RangeQuery<Value> {
    return this.#point("span", "nextMillis", timeSpan);
  }

  /** Spans `count` events before the anchor. */
  previous(count: number): RangeQuery<Value> {
    return this.#point("span", "previousCount", count);
  }

  /** Spans this long before the anchor. */
  previousMillis(timeSpan: number): RangeQuery<Value> {
    return this.#point("span", "previousMillis", timeSpan);
  }

  /** Ends the range before the last `count` events. */
  untilLast(count: number): RangeQuery<Value> {
    return this.#point("span", "lastCount", count);
  }

  /** Ends the range this long before the latest event. */
  untilLastMillis(timeSpan: number): RangeQuery<Value> {
    return this.#point("span", "lastMillis", timeSpan);
  }

  /** Gives only the last `count` of the events selected. */
  limit(count: number): RangeQuery<Value> {
    return this.#with({ limit: wholeNumber(count) });
  }

  /** Reads the values as this type. Without it they are `Bytes`. */
  as<Type extends DataType | AnyDataType | ValueClass>(valueType: Type): RangeQuery<ValueOf<Type>> {
    return this.#with({ dataType: dataTypeFor(valueType) });
  }

  /** Runs the query. It rejects with InvalidDataError if the series cannot be read as the type asked for. */
  async selectFrom(path: string, options?: CallOptions): Promise<QueryResult<Value>> {
    const { dataType, kind } = this.#query;
    const found = await this.#channel.request(services.queryEvents, { ...this.#query, path }, options);
    const read = dataType
      ? valueReader(dataType, topicTypeNamed(found.dataType) as TopicType)
      : (bytes: Uint8Array) => new Bytes(bytes);
    if (!read)
      throw new InvalidDataError(`Events of ${found.dataType} cannot be read as ${dataType?.name()}`);

    const events: Event<Value>[] = [];
    const authors = new Map<string, string>();
    let offsets = { sequence: 0, timestamp: 0 };
    const expand = ({ sequence, timestamp, author }: Metadata): Metadata => ({
      sequence: sequence + offsets.sequence,
      timestamp: timestamp + offsets.timestamp,
      author: authors.get(author) ?? author,
    });
    for (const entry of found.entries) {
      if (entry.kind === "offsets") offsets = entry;
      else if (entry.kind === "alias") authors.set(entry.code, entry.author);
      else {
        const event = { ...entry, metadata: expand(entry.metadata) };
        if (event.kind === "edit") event.original = expand(event.original);
        // A copy, so that one value which the caller keeps does not hold the whole response.
        events.push(new Event(event, read(new Uint8Array(entry.value)) as Value));
      }
    }
    return new QueryResult(
      events,
      found.selected,
      kind === "values" ? VALUE_EVENT_STREAM : EDIT_EVENT_STREAM,
    );
  }

  #with<Next>(changes: Partial<Query>): RangeQuery<Next> {
    return new RangeQuery(this.#channel, { ...this.#query, ...changes });
  }

  #editRange(kind: Query["kind"]): RangeQuery<Value> {
    if ((kind === "values") === (this.#query.kind === "values"))
      return this.#with({ kind, current: "edits" });
    throw new IllegalStateError(
      "editRange() goes with forValues(); allEdits() and latestEdits() with forEdits()",
    );
  }

  #point(end: "anchor" | "span", type: Point["type"], n: number | bigint | Date): RangeQuery<Value> {
    const { current } = this.#query;
    const point =
      n instanceof Date ? { type: "time", n: wholeNumber(n, -Infinity) } : { type, n: wholeNumber(n) };
    return this.#with({ [current]: { ...this.#query[current], [end]: point } });
  }
}
