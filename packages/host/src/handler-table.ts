import { HandlerConflictError } from "@effuse/errors";
import type { Eventually } from "@effuse/wire";
import { sizeOfText } from "./account.js";
import type { Directory } from "./cluster.js";
import type { Host } from "./host.js";
import type { Registration, Terms } from "./registrations.js";
import type { ServerSession } from "./session.js";

/** A client's handler, on any node. */
export interface Handler<Detail> {
  readonly sessionId: string;
  /** A canonical path, or a name. */
  readonly place: string;
  readonly detail: Detail;
}

/** What a handler needs of its session. */
export type HandlerTerms = Pick<Terms, "permissions" | "listener" | "bytes">;

// The handler and its entries in the tables.
const HANDLER_BYTES = 512;

/** Handlers by path or name, seen by every node. Each is a registration of its session. */
export class HandlerTable<Detail> {
  // A Map keeps insertion order, so moving a chosen handler to its end makes sessions take turns.
  private readonly byPlace = new Map<string, Map<string, Handler<Detail>>>();
  /** How many places there are of each length, so that a lookup need not hash every prefix of a long path. */
  private readonly lengths = new Map<number, number>();
  private readonly placesOf = new Map<ServerSession, Map<string, Registration>>();
  private readonly directory: Directory<Handler<Detail>>;

  /** `name` is unique in the host, and says what these are in errors: "request handler". */
  constructor(
    host: Host,
    private readonly name: string,
  ) {
    this.directory = host.cluster.directory(name, (key, handler) => this.changed(key, handler));
  }

  /** A session may have one handler at each place. `terms.bytes` is what `detail` holds. */
  add(
    session: ServerSession,
    place: string,
    detail: Detail,
    terms: Partial<HandlerTerms> = {},
  ): Eventually<void> {
    const places = this.placesOf.get(session) ?? new Map<string, Registration>();
    if (places.has(place)) {
      throw new HandlerConflictError(
        `This session's ${this.name} for ${JSON.stringify(place)} is already registered`,
      );
    }
    const key = keyOf(session, place);
    const registration = session.register({
      name: this.name,
      permissions: terms.permissions ?? [],
      listener: terms.listener,
      bytes: HANDLER_BYTES + 2 * sizeOfText(key) + (terms.bytes ?? 0),
      dispose: () => {
        places.delete(place);
        if (places.size === 0) this.placesOf.delete(session);
        return this.directory.delete(key);
      },
    });
    this.placesOf.set(session, places.set(place, registration));
    const put = this.directory.put(key, { sessionId: session.id, place, detail });
    if (!(put instanceof Promise)) return;
    return put.catch(async (error) => {
      await registration.end();
      throw error;
    });
  }

  /** Removing a handler that is not there is no fault. */
  remove(session: ServerSession, place: string): Eventually<void> {
    return this.placesOf.get(session)?.get(place)?.end();
  }

  /** Whether a session of this node has a handler at exactly this place. */
  has(session: ServerSession, place: string): boolean {
    return this.placesOf.get(session)?.has(place) ?? false;
  }

  /** The handler at exactly this place whose turn it is. */
  pickAt(place: string): Handler<Detail> | undefined {
    const handlers = this.byPlace.get(place);
    const handler = handlers?.values().next().value;
    if (handler && handlers && handlers.size > 1) {
      handlers.delete(handler.sessionId);
      handlers.set(handler.sessionId, handler);
    }
    return handler;
  }

  /** The handler whose turn it is at the longest path that covers this one. The empty path covers all. */
  pickCovering(path: string): Handler<Detail> | undefined {
    if (this.byPlace.size === 0) return undefined;
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      const handler = this.lengths.has(end) && this.pickAt(path.slice(0, end));
      if (handler) return handler;
    }
    return this.pickAt("");
  }

  private changed(key: string, handler: Handler<Detail> | undefined): void {
    const split = key.indexOf(" ");
    const sessionId = key.slice(0, split);
    const place = key.slice(split + 1);
    const handlers = this.byPlace.get(place) ?? new Map();
    if (handler) handlers.set(sessionId, handler);
    else handlers.delete(sessionId);
    const placesBefore = this.byPlace.size;
    if (handlers.size > 0) this.byPlace.set(place, handlers);
    else this.byPlace.delete(place);
    const alike = (this.lengths.get(place.length) ?? 0) + this.byPlace.size - placesBefore;
    if (alike > 0) this.lengths.set(place.length, alike);
    else this.lengths.delete(place.length);
  }
}

const keyOf = (session: ServerSession, place: string): string => `${session.id} ${place}`;
