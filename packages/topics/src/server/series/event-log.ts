import { decode, timeSeriesEvent } from "@effuse/protocol";
import { isWithin, type Position, type Window } from "./window.js";

/** One retained event. */
export interface LoggedEvent extends Position {
  /** The sequence of the event that it edits, or its own. */
  readonly original: number;
  /** As subscribers get it. */
  readonly bytes: Uint8Array;
  /** The topic's serial at the commit that holds it. */
  readonly serial: number;
  /** The bytes of all the events that the log had taken before it. */
  readonly bytesBefore: number;
  /** Of an original: its latest edit. */
  lastEdit: LoggedEvent | undefined;
  /** The following edit of the same original. */
  nextEdit: LoggedEvent | undefined;
}

const SKIPPED_BETWEEN_PAUSES = 10_000;

export const isEdit = (event: LoggedEvent): boolean => event.original !== event.sequence;

/** Events in sequence order, which join at one end and leave at the other. */
export class EventQueue {
  private items: (LoggedEvent | undefined)[] = [];
  private head = 0;

  get length(): number {
    return this.items.length - this.head;
  }

  /** Undefined outside the queue. */
  at(index: number): LoggedEvent | undefined {
    return index < 0 ? undefined : this.items[this.head + index];
  }

  push(event: LoggedEvent): void {
    this.items.push(event);
  }

  /** Drops the events before the first that passes a test that all later ones pass too. */
  dropUntil(passes: (event: LoggedEvent) => boolean): void {
    const oldest = this.at(0);
    if (!oldest || passes(oldest)) return;
    const second = this.at(1);
    const head = this.head + (second && passes(second) ? 1 : this.indexOf(passes));
    if (2 * head < this.items.length) {
      this.items.fill(undefined, this.head, head);
      this.head = head;
    } else [this.items, this.head] = [this.items.slice(head), 0];
  }

  /** The events from one sequence to another, as they are now. */
  between(first: number, last: number): LoggedEvent[] {
    const start = this.indexOf(({ sequence }) => sequence >= first);
    const end = this.indexOf(({ sequence }) => sequence > last);
    return this.items.slice(this.head + start, this.head + end) as LoggedEvent[];
  }

  /** The index of the first event to pass a test that all later ones pass too, or else the length. */
  indexOf(passes: (event: LoggedEvent) => boolean): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (passes(this.at(middle) as LoggedEvent)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The first event to pass such a test. */
  find(passes: (event: LoggedEvent) => boolean): LoggedEvent | undefined {
    return this.at(this.indexOf(passes));
  }
}

/** The retained events of one time series. */
export class EventLog {
  readonly all = new EventQueue();
  readonly originals = new EventQueue();
  private bytesTaken = 0;
  /** The latest edits of originals that had left the store before this log was restored from it. */
  private orphans: { readonly byOriginal: Map<number, LoggedEvent>; newest: LoggedEvent } | undefined;

  /** `retained` must hold the latest event. */
  constructor(private readonly retained: Window) {}

  get latest(): LoggedEvent | undefined {
    return this.all.at(this.all.length - 1);
  }

  get totalBytes(): number {
    return this.bytesTaken - (this.all.at(0)?.bytesBefore ?? 0);
  }

  originalAt(sequence: number): LoggedEvent | undefined {
    const event = this.originals.find((event) => event.sequence >= sequence);
    return event?.sequence === sequence ? event : undefined;
  }

  /** Adds an event, and drops those that it pushes out of the retained range without looking at each. */
  append(bytes: Uint8Array, serial: number): void {
    const decoded = decode(timeSeriesEvent, bytes);
    const { sequence, timestamp } = decoded.metadata;
    const original = decoded.kind === "edit" ? decoded.original.sequence : sequence;
    const bytesBefore = this.bytesTaken;
    const event: LoggedEvent = {
      sequence,
      timestamp,
      original,
      bytes,
      serial,
      bytesBefore,
      lastEdit: undefined,
      nextEdit: undefined,
    };
    if (isEdit(event)) this.link(event);
    else this.originals.push(event);
    this.all.push(event);
    this.bytesTaken += bytes.length;

    const isRetained = (earlier: LoggedEvent): boolean => isWithin(this.retained, earlier, event);
    this.all.dropUntil(isRetained);
    this.originals.dropUntil(isRetained);
    if (this.orphans && !isRetained(this.orphans.newest)) this.orphans = undefined;
  }

  private link(edit: LoggedEvent): void {
    const original = this.originalAt(edit.original);
    const superseded = original
      ? (original.lastEdit ?? original)
      : this.orphans?.byOriginal.get(edit.original);
    if (superseded) superseded.nextEdit = edit;
    if (original) original.lastEdit = edit;
    else
      this.orphans = {
        byOriginal: (this.orphans?.byOriginal ?? new Map()).set(edit.original, edit),
        newest: edit,
      };
  }

  /**
   * The events in `window` but for superseded edits, and then all that were appended during the iteration.
   * Those that leave the log before their turn are missed. In a long run of superseded edits it gives `undefined`
   * now and then, so that the reader can pause.
   */
  *replay(window: Window): Generator<Uint8Array | undefined, void> {
    const { latest, all } = this;
    if (!latest) return;
    let index = all.indexOf((event) => isWithin(window, event, latest));
    for (let event = all.at(index), skipped = 0; event; event = all.at(index)) {
      const { sequence, nextEdit } = event;
      const superseded = isEdit(event) && nextEdit && nextEdit.sequence <= latest.sequence;
      if (superseded && ++skipped % SKIPPED_BETWEEN_PAUSES !== 0) index++;
      else {
        yield superseded ? undefined : event.bytes;
        index = all.indexOf((later) => later.sequence > sequence);
      }
    }
  }
}
