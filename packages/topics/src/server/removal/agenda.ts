import { type Cancel, type Clock, monotonicNow } from "@effuse/wire";

/** Something that an {@link Agenda} holds. Only the agenda writes these. */
export interface Appointment {
  /** By the monotonic clock. */
  dueAt: number;
  /** Its index in the heap, or -1. */
  slot: number;
}

const LEAST_GAP_MS = 100;

/** Any number of appointments on one timer, which rings at most ten times a second. */
export class Agenda<Item extends Appointment> {
  private readonly heap: Item[] = [];
  private cancel: Cancel | undefined;
  private ringsAt = Infinity;
  private rangAt = -Infinity;

  /** `ring` is to call {@link takeDue} until that gives nothing, and then {@link arm}. */
  constructor(
    private readonly clock: Clock,
    private readonly ring: () => void,
  ) {}

  /** Makes or moves an appointment. Infinity cancels it. */
  set(item: Item, dueAt: number): void {
    const { heap } = this;
    item.dueAt = dueAt;
    if (dueAt < Infinity) this.place(item, item.slot < 0 ? heap.length : item.slot);
    else if (item.slot >= 0) {
      const last = heap.pop() as Item;
      if (last !== item) this.place(last, item.slot);
      item.slot = -1;
      if (heap.length === 0) this.disarm();
    }
  }

  takeDue(): Item | undefined {
    const [first] = this.heap;
    if (!first || first.dueAt > monotonicNow(this.clock)) return undefined;
    this.set(first, Infinity);
    return first;
  }

  /** Sets the timer for the first appointment. */
  arm(): void {
    const [first] = this.heap;
    if (!first) return;
    const now = monotonicNow(this.clock);
    const ringsAt = Math.max(first.dueAt, this.rangAt + LEAST_GAP_MS, now);
    if (ringsAt >= this.ringsAt) return;
    this.disarm();
    this.ringsAt = ringsAt;
    this.cancel = this.clock.after(ringsAt - now, () => {
      this.ringsAt = Infinity;
      this.rangAt = monotonicNow(this.clock);
      this.ring();
    });
  }

  disarm(): void {
    this.cancel?.();
    this.ringsAt = Infinity;
  }

  /** Puts an item in the heap, sifting up or down from a slot that is free. */
  private place(item: Item, slot: number): void {
    const { heap } = this;
    const swapWith = (other: number): void => {
      heap[slot] = heap[other];
      heap[slot].slot = slot;
      slot = other;
    };
    while (slot > 0 && heap[(slot - 1) >> 1].dueAt > item.dueAt) swapWith((slot - 1) >> 1);
    for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && heap[child + 1].dueAt < heap[child].dueAt) child++;
      if (heap[child].dueAt >= item.dueAt) break;
      swapWith(child);
    }
    heap[slot] = item;
    item.slot = slot;
  }
}
