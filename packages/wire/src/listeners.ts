/** Is told of an error that has no caller to go to, such as one thrown by a user's callback. */
export type Report = (error: unknown) => void;

/** Reports the rejection of what a user's callback returned, if that is a promise. */
export function watchResult(result: unknown, report: Report): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
    (result as PromiseLike<unknown>).then(undefined, report);
  }
}

/** The arguments of each event, by its name. */
export type EventMap<Events> = { [Name in keyof Events]: unknown[] };

/** A listener for each of some events. */
export type ListenerMap<Events extends EventMap<Events>> = {
  [Name in keyof Events]?: (...args: Events[Name]) => unknown;
};

type Listener = (...args: unknown[]) => unknown;

/** Typed events. A listener that throws or rejects is reported, and the others are still called. */
export class Listeners<Events extends EventMap<Events>> {
  readonly #report: Report;
  // The arrays are replaced, never changed, so a listener may add or remove listeners while it is called.
  readonly #byEvent = new Map<keyof Events, readonly Listener[]>();

  constructor(report: Report) {
    this.#report = report;
  }

  /** Returns a function that removes the listener. */
  add<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => unknown): () => void {
    this.#byEvent.set(event, [...(this.#byEvent.get(event) ?? []), listener as Listener]);
    return () => this.remove(event, listener);
  }

  /** Removes one listener or, without one, all those of the event. */
  remove<Name extends keyof Events>(event: Name, listener?: (...args: Events[Name]) => unknown): void {
    const kept = this.#byEvent.get(event)?.filter((other) => listener !== undefined && other !== listener);
    if (kept?.length) this.#byEvent.set(event, kept);
    else this.#byEvent.delete(event);
  }

  has(event: keyof Events): boolean {
    return this.#byEvent.has(event);
  }

  emit<Name extends keyof Events>(event: Name, ...args: Events[Name]): void {
    const listeners = this.#byEvent.get(event);
    if (listeners) callEach(listeners, args, this.#report);
  }

  /** Like `emit`, but failures go to `report`. An error event needs this, or it would report to itself. */
  emitTo<Name extends keyof Events>(event: Name, report: Report, ...args: Events[Name]): void {
    callEach(this.#byEvent.get(event) ?? [], args, report);
  }
}

function callEach(listeners: readonly Listener[], args: unknown[], report: Report): void {
  for (let index = 0; index < listeners.length; index++) {
    try {
      watchResult(listeners[index](...args), report);
    } catch (error) {
      report(error);
    }
  }
}
