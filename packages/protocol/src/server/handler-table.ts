import { HandlerConflictError } from "@effuse/errors";
import type { Eventually } from "../eventually.js";
import type { Directory } from "./cluster.js";
import type { Host } from "./host.js";
import type { ServerSession } from "./session.js";

/** A client's handler, on any node. */
export interface Handler<Detail> {
  readonly sessionId: string;
  /** A canonical path, or a name. */
  readonly place: string;
  readonly detail: Detail;
}

/** Handlers by path or name, seen by every node. Each ends with its session. */
export class HandlerTable<Detail> {
  // A Map keeps insertion order, so moving a chosen handler to its end makes sessions take turns.
  private readonly byPlace = new Map<string, Map<string, Handler<Detail>>>();
  private readonly placesOf = new Map<ServerSession, Set<string>>();
  private readonly directory: Directory<Handler<Detail>>;

  /** `name` is unique in the host, and says what these are in errors: "request handler". */
  constructor(
    host: Host,
    private readonly name: string,
  ) {
    this.directory = host.cluster.directory(name, (key, handler) => this.changed(key, handler));
    host.events.add("closed", (session) => {
      for (const place of this.placesOf.get(session) ?? [])
        host.inBackground(() => this.remove(session, place));
    });
  }

  /** A session may have one handler at each place. */
  add(session: ServerSession, place: string, detail: Detail): Eventually<void> {
    const places = this.placesOf.get(session) ?? new Set();
    if (places.has(place)) {
      throw new HandlerConflictError(
        `This session's ${this.name} for ${JSON.stringify(place)} is already registered`,
      );
    }
    session.claimHandler();
    this.placesOf.set(session, places.add(place));
    const put = this.directory.put(keyOf(session, place), { sessionId: session.id, place, detail });
    if (!(put instanceof Promise)) return;
    return put.catch(async (error) => {
      await this.remove(session, place);
      throw error;
    });
  }

  /** Removing a handler that is not there is no fault. */
  remove(session: ServerSession, place: string): Eventually<void> {
    const places = this.placesOf.get(session);
    if (!places?.delete(place)) return;
    if (places.size === 0) this.placesOf.delete(session);
    session.releaseHandler();
    return this.directory.delete(keyOf(session, place));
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
      const handler = this.pickAt(path.slice(0, end));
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
    if (handlers.size > 0) this.byPlace.set(place, handlers);
    else this.byPlace.delete(place);
  }
}

const keyOf = (session: ServerSession, place: string): string => `${session.id} ${place}`;
