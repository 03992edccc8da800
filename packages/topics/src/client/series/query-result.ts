import type { Undeclared } from "../readers.js";
import type { Event } from "./event.js";

/** Whether a result has one event for each original (id 1), or has originals and edits side by side (id 2). */
export interface StreamStructure {
  readonly id: number;
  readonly name: string;
  toString(): string;
}

const structure = (id: number, name: string): StreamStructure => ({ id, name, toString: () => name });
export const VALUE_EVENT_STREAM = /* @__PURE__ */ structure(1, "VALUE_EVENT_STREAM");
export const EDIT_EVENT_STREAM = /* @__PURE__ */ structure(2, "EDIT_EVENT_STREAM");

/** What a range query found. */
export class QueryResult<Value = Undeclared> {
  /** False if a limit left out the earlier events. */
  readonly isComplete: boolean;

  constructor(
    readonly events: Event<Value>[],
    /** How many events there were before any limit. */
    readonly selectedCount: number,
    readonly streamStructure: StreamStructure,
  ) {
    this.isComplete = events.length === selectedCount;
  }

  /** The latest version of each original event in either result, in the originals' order. `other` wins a tie. */
  merge(other: QueryResult<Value>): QueryResult<Value> {
    const events = [...this.events, ...other.events].sort(
      (a, b) => a.originalEvent.sequence - b.originalEvent.sequence || a.sequence - b.sequence,
    );
    const latest = new Map(events.map((event) => [event.originalEvent.sequence, event]));
    return new QueryResult([...latest.values()], latest.size, VALUE_EVENT_STREAM);
  }
}
