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
  /** The following edit of the same original. */
  nextEdit: LoggedEvent | undefined;
}

export const isEdit = (event: LoggedEvent): boolean => event.original !== event.sequence;

/** Events in sequence order, which join at one end and leave at the other in constant time. */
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

  shift(): void {
    this.items[this.head++] = undefined;
    if (this.head < this.length) return;
    this.items = this.items.slice(this.head);
    this.head = 0;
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
  totalBytes = 0;
  /** By the original's sequence. An edit can outlast its original. */
  private latestEdits: Map<number, LoggedEvent> | undefined;

  /** `retained` must hold the latest event. */
  constructor(private readonly retained: Window) {}

  get latest(): LoggedEvent | undefined {
    return this.all.at(this.all.length - 1);
  }

  originalAt(sequence: number): LoggedEvent | undefined {
    const event = this.originals.find((event) => event.sequence >= sequence);
    return event?.sequence === sequence ? event : undefined;
  }

  /** Adds an event, and drops those that it pushes out of the retained range. */
  append(bytes: Uint8Array, serial: number): void {
    const decoded = decode(timeSeriesEvent, bytes);
    const { sequence, timestamp } = decoded.metadata;
    const original = decoded.kind === "edit" ? decoded.original.sequence : sequence;
    const event: LoggedEvent = { sequence, timestamp, original, bytes, serial, nextEdit: undefined };
    if (isEdit(event)) {
      this.latestEdits ??= new Map();
      const superseded = this.latestEdits.get(original) ?? this.originalAt(original);
      if (superseded) superseded.nextEdit = event;
      this.latestEdits.set(original, event);
    } else this.originals.push(event);
    this.all.push(event);
    this.totalBytes += bytes.length;

    for (
      let oldest = this.all.at(0);
      oldest && !isWithin(this.retained, oldest, event);
      oldest = this.all.at(0)
    ) {
      this.all.shift();
      this.totalBytes -= oldest.bytes.length;
      if (!isEdit(oldest)) this.originals.shift();
      else if (!oldest.nextEdit) this.latestEdits?.delete(oldest.original);
    }
  }

  /**
   * The events in `window` but for superseded edits, and then all that were appended during the iteration.
   * Those that leave the log before their turn are missed.
   */
  *replay(window: Window): Generator<Uint8Array, void> {
    const { latest, all } = this;
    if (!latest) return;
    let event = all.find((event) => isWithin(window, event, latest));
    while (event) {
      const { sequence, nextEdit } = event;
      const superseded = isEdit(event) && nextEdit && nextEdit.sequence <= latest.sequence;
      if (!superseded) yield event.bytes;
      event = all.find((later) => later.sequence > sequence);
    }
  }
}
