import { IllegalArgumentError, proxySafe } from "@effuse/errors";
import { type EventMap, type ListenerMap, Listeners, type Report } from "@effuse/wire";

/** The `on` and `off` that sessions and streams offer to users. */
export class Emitter<Events extends EventMap<Events>> {
  protected readonly listeners: Listeners<Events>;

  constructor(report: Report) {
    proxySafe(this);
    this.listeners = new Listeners(report);
  }

  /** Adds a listener for one event, or for each event in a map. Listeners run in the order added. */
  on<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => unknown): this;
  on(listeners: ListenerMap<Events>): this;
  on(events: keyof Events | ListenerMap<Events>, only?: unknown): this {
    const entries = entriesOf<keyof Events>(events, only);
    for (const [event, listener] of entries) {
      if (typeof listener !== "function") {
        throw new IllegalArgumentError(`The listener for "${String(event)}" is not a function`);
      }
    }
    for (const [event, listener] of entries) this.listeners.add(event, listener);
    return this;
  }

  /** Removes a listener, all the listeners of an event, or each listener in a map. */
  off<Name extends keyof Events>(event: Name, listener?: (...args: Events[Name]) => unknown): this;
  off(listeners: ListenerMap<Events>): this;
  off(events: keyof Events | ListenerMap<Events>, only?: unknown): this {
    for (const [event, listener] of entriesOf<keyof Events>(events, only))
      this.listeners.remove(event, listener);
    return this;
  }
}

function entriesOf<Name>(events: Name | object, only: unknown): [Name, () => unknown][] {
  return (typeof events === "object" && events ? Object.entries(events) : [[events, only]]) as [
    Name,
    () => unknown,
  ][];
}
