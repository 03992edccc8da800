import { Int64 } from "@effuse/datatypes";
import { IllegalArgumentError, InvalidFilterError, NoSuchSessionError } from "@effuse/errors";
import {
  type CallOptions,
  type Channel,
  isSessionId,
  type ResponseOf,
  type Service,
  type SessionId,
  toSessionId,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { type SelectorLike, selectors, type TopicSelector } from "@effuse/selectors";
import { TopicSelectionType } from "./constants.js";
import type { SessionProperties } from "./session-events.js";
import { SessionFetchRequest } from "./session-fetch.js";
import { SessionListeners } from "./session-listeners.js";

/** One session by its id, or the sessions that a filter matches. Text that reads as an id is one. */
export type Sessions = SessionId | string;

/** One entry of a session's selections. */
export interface TopicSelection {
  readonly selector: TopicSelector;
  readonly selectionType: TopicSelectionType;
}

/** Who holds a session lock. */
export interface SessionLockDetails {
  readonly serverName: string;
  readonly sessionId: SessionId;
  readonly sequence: Int64;
}

/** Properties to set. Null removes one. */
export type PropertyChanges = SessionProperties | ReadonlyMap<string, string | null>;

/** @inline */
type Selectors = SelectorLike | readonly SelectorLike[];
type FilterResponse =
  | ResponseOf<typeof services.closeByFilter>
  | ResponseOf<typeof services.subscribeByFilter>;

function countIn(response: FilterResponse): number {
  if ("reports" in response && response.reports.length > 0) throw new InvalidFilterError(response.reports);
  return "matched" in response ? response.matched : 0;
}

function editFor(changes: PropertyChanges): { set: Map<string, string>; remove: string[] } {
  const entries: [string, string | null][] =
    Symbol.iterator in changes ? [...(changes as Map<string, string>)] : Object.entries(changes);
  return {
    set: new Map(entries.filter((entry): entry is [string, string] => entry[1] !== null)),
    remove: entries.filter(([, value]) => value === null).map(([key]) => key),
  };
}

function lockDetails({
  serverName,
  sessionId,
  sequence,
}: NonNullable<ResponseOf<typeof services.getLock>>): SessionLockDetails {
  return { serverName, sessionId: toSessionId(sessionId), sequence: new Int64(sequence) };
}

/**
 * `session.clients`: what one session may learn of others, and do to them. A call that takes {@link Sessions}
 * resolves with how many there were, and rejects with a NoSuchSessionError or an InvalidFilterError.
 */
export class ClientControl extends SessionListeners {
  readonly #maxResultBytes: number;

  constructor(channel: Channel, maxResultBytes: number) {
    super(channel);
    this.#maxResultBytes = maxResultBytes;
  }

  /** Starts a query for open sessions. */
  fetchRequest(): SessionFetchRequest {
    return new SessionFetchRequest(this.channel, this.#maxResultBytes);
  }

  /** A session's values of some properties. `PropertyKeys.ALL_PROPERTIES` asks for all. */
  async getSessionProperties(
    session: SessionId | string,
    keys: readonly string[] = [],
    options?: CallOptions,
  ): Promise<{ [key: string]: string }> {
    const properties = await this.channel.request(
      services.getProperties,
      { sessionId: String(session), keys },
      options,
    );
    if (!properties) throw new NoSuchSessionError(`There is no session ${session}`);
    return Object.fromEntries(properties);
  }

  /** Changes a session's properties. Resolves with the previous values of those that changed, null for new ones. */
  async setSessionProperties(
    session: SessionId | string,
    changes: PropertyChanges,
    options?: CallOptions,
  ): Promise<SessionProperties> {
    const request = { sessionId: String(session), ...editFor(changes) };
    const { previous = [], added = [] } = await this.channel.request(
      services.setProperties,
      request,
      options,
    );
    return Object.fromEntries([...previous, ...added.map((key) => [key, null])]);
  }

  async setSessionPropertiesByFilter(
    filter: string,
    changes: PropertyChanges,
    options?: CallOptions,
  ): Promise<number> {
    return countIn(
      await this.channel.request(services.setPropertiesByFilter, { filter, ...editFor(changes) }, options),
    );
  }

  /** Removes roles and then adds roles. It takes effect at once, on subscriptions too. */
  async changeRoles(
    sessions: Sessions,
    rolesToRemove: Iterable<string>,
    rolesToAdd: Iterable<string>,
    options?: CallOptions,
  ): Promise<number> {
    // A string is iterable too, and would make a role of each character.
    const [remove, add]: (readonly string[])[] = [rolesToRemove, rolesToAdd].map((roles) =>
      typeof roles === "string" ? [roles] : [...(roles ?? [])],
    );
    if (remove.length + add.length === 0)
      throw new IllegalArgumentError("There are no roles to remove or to add");
    return this.#act(sessions, services.changeRoles, services.changeRolesByFilter, { remove, add }, options);
  }

  close(sessions: Sessions, options?: CallOptions): Promise<number> {
    return this.#act(sessions, services.closeSession, services.closeByFilter, {}, options);
  }

  /** Lets the sessions' queues merge updates, as they do by default, or stops them. */
  setConflated(sessions: Sessions, conflated: boolean, options?: CallOptions): Promise<number> {
    return this.#act(
      sessions,
      services.setConflation,
      services.setConflationByFilter,
      { on: conflated },
      options,
    );
  }

  /** Selects topics for other sessions. They get only those that they may read. */
  async subscribe(sessions: Sessions, topics: Selectors, scope = "", options?: CallOptions): Promise<number> {
    const selector = selectors.parse(topics).expression;
    return this.#act(
      sessions,
      services.subscribeSession,
      services.subscribeByFilter,
      { selector, scope },
      options,
    );
  }

  async unsubscribe(
    sessions: Sessions,
    topics: Selectors,
    scope = "",
    options?: CallOptions,
  ): Promise<number> {
    const selector = selectors.parse(topics).expression;
    return this.#act(
      sessions,
      services.unsubscribeSession,
      services.unsubscribeByFilter,
      { selector, scope },
      options,
    );
  }

  async unsubscribeAllScopes(sessions: Sessions, topics: Selectors, options?: CallOptions): Promise<void> {
    const selector = selectors.parse(topics).expression;
    await this.#act(
      sessions,
      services.unsubscribeSessionAllScopes,
      services.unsubscribeAllScopesByFilter,
      { selector },
      options,
    );
  }

  /** A session's selections in force, by scope and oldest first. */
  async getTopicSelections(
    session: SessionId | string,
    options?: CallOptions,
  ): Promise<{ [scope: string]: TopicSelection[] }> {
    const scopes = await this.channel.request(
      services.getSelections,
      { sessionId: String(session) },
      options,
    );
    return Object.fromEntries(
      [...scopes].map(([scope, entries]) => [
        scope,
        entries.map(({ selector, kind }) => ({
          selector: selectors.parse(selector),
          selectionType: kind === "select" ? TopicSelectionType.SELECT : TopicSelectionType.DESELECT,
        })),
      ]),
    );
  }

  /** Who holds a lock, or null if nobody does. */
  async getSessionLock(name: string, options?: CallOptions): Promise<SessionLockDetails | null> {
    const holder = await this.channel.request(services.getLock, { name }, options);
    return holder ? lockDetails(holder) : null;
  }

  /** Every lock that is held, by name. */
  async getSessionLocks(options?: CallOptions): Promise<{ [name: string]: SessionLockDetails }> {
    const holders = await this.channel.request(services.listLocks, undefined, options);
    return Object.fromEntries([...holders].map(([name, holder]) => [name, lockDetails(holder)]));
  }

  async #act<Body>(
    sessions: Sessions,
    byId: Service<Body & { sessionId: string }, void>,
    byFilter: Service<Body & { filter: string }, FilterResponse>,
    body: Body,
    options: CallOptions | undefined,
  ): Promise<number> {
    if (typeof sessions === "string" && !isSessionId(sessions)) {
      return countIn(await this.channel.request(byFilter, { ...body, filter: sessions }, options));
    }
    await this.channel.request(byId, { ...body, sessionId: String(sessions) }, options);
    return 1;
  }
}
