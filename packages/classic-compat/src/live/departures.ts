import { type PublisherSession, QUIET } from "./session.js";

const CLOSED = 4;
// In a cluster, the news that a session has closed can overtake its last request.
const REMEMBERED = 1024;

const shared = new WeakMap<PublisherSession, Departures>();

/** A publisher's interest in other sessions' ends. */
export interface DepartureWatcher {
  departed(sessionId: string): void;
  /** The server has taken the listener away, so it will hear no more. */
  failed(error: unknown): void;
}

/** Tells the publishers of one session when other sessions close, through one listener for them all. */
export class Departures {
  readonly #watchers = new Set<DepartureWatcher>();
  readonly #recent = new Set<string>();
  readonly #session: PublisherSession;
  #registration: Promise<{ close(): unknown }> | undefined;

  private constructor(session: PublisherSession) {
    this.#session = session;
  }

  static of(session: PublisherSession): Departures {
    const departures = shared.get(session) ?? new Departures(session);
    shared.set(session, departures);
    return departures;
  }

  hasClosed(sessionId: string): boolean {
    return this.#recent.has(sessionId);
  }

  async watch(watcher: DepartureWatcher): Promise<void> {
    this.#watchers.add(watcher);
    const onSessionEvent = ({ sessionId, state }: { sessionId: unknown; state: number }): void => {
      if (state === CLOSED) this.#closed(String(sessionId));
    };
    const onError = (error: unknown): void => this.#failed(error);
    const listener = { ...QUIET, onSessionEvent, onError };
    this.#registration ??= this.#session.clients.addSessionEventListener(listener, {});
    await this.#registration;
  }

  async unwatch(watcher: DepartureWatcher): Promise<void> {
    if (!this.#watchers.delete(watcher) || this.#watchers.size > 0) return;
    const registration = this.#registration;
    this.#registration = undefined;
    await (await registration)?.close();
  }

  #closed(sessionId: string): void {
    const [oldest] = this.#recent.add(sessionId);
    if (this.#recent.size > REMEMBERED) this.#recent.delete(oldest);
    for (const watcher of this.#watchers) watcher.departed(sessionId);
  }

  #failed(error: unknown): void {
    const watchers = [...this.#watchers];
    this.#watchers.clear();
    this.#registration = undefined;
    for (const watcher of watchers) watcher.failed(error);
  }
}
