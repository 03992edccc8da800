import { EffuseError } from "@effuse/errors";
import { type Actor, needs, Pace, type Steps, Work } from "@effuse/host";
import { andThen, type Eventually, encode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { canonicalPath, isValidPath, type TopicSelector } from "@effuse/selectors";
import type { TopicCore } from "./core.js";
import { retainedValue, type TopicRecord, updated } from "./record.js";
import { metadataIn, seriesOf } from "./series/series-kind.js";
import { cannotUpdate, checkValue, failedUpdate, withValue } from "./update/values.js";
import type { Change } from "./update/writer.js";

/** A topic's type, as its code on the wire, and its properties. */
export interface TopicDefinition {
  readonly type: number;
  readonly properties: ReadonlyMap<string, string>;
}

/** A topic at one moment. */
export interface TopicState {
  readonly path: string;
  readonly specification: TopicDefinition;
  /** For a time series, the latest event. */
  readonly value: Uint8Array | undefined;
}

/** A topic to add or update. The value of a time series is that of one new event. */
export interface TopicWrite {
  readonly path: string;
  readonly specification: TopicDefinition;
  readonly value?: Uint8Array | undefined;
}

/** What is at a path: nothing, a like topic without a value or with one, or one with another specification. */
export type Occupant = "missing" | "empty" | "filled" | "different";

/** The topics, for code inside the server. Each change is made with an actor's rights, and needs no session. */
export interface DirectTopics {
  get(path: string): TopicState | undefined;
  /** In path order. */
  all(): Iterable<TopicState>;
  /** Fails as `write` would at an empty path, and changes nothing. `alongside` other topics must have room too. */
  check(actor: Actor, topic: TopicWrite, alongside?: number): Eventually<Occupant>;
  /** Adds the topic if it is missing, and sets the value if there is one. */
  write(actor: Actor, topic: TopicWrite): Eventually<void>;
  /** Like `write`, but leaves alone any topic that is there. Says whether it added one. */
  addIfMissing(actor: Actor, topic: TopicWrite): Promise<boolean>;
  /**
   * Appends an event as it is. It must come after the latest, though its sequence may leave a gap. Naming any author
   * but the actor needs `MODIFY_SECURITY`.
   */
  restoreEvent(actor: Actor, path: string, event: TimeSeriesEvent): Eventually<void>;
  remove(actor: Actor, selector: TopicSelector): Eventually<number>;
  /** Hears of every update, from any server, in the middle of its commit. */
  onUpdate(listener: (update: TopicState) => void): void;
  /** Hears of each update that an actor of this server has made. */
  onWrite(listener: (update: TopicState, actor: Actor) => void): void;
}

const stateOf = (record: TopicRecord): TopicState => ({
  path: record.path,
  specification: record.specification,
  value: retainedValue(record),
});

const authorsOf = (event: TimeSeriesEvent): string[] =>
  event.kind === "edit" ? [event.metadata.author, event.original.author] : [event.metadata.author];

function requireInOrder({ path, value }: TopicRecord, event: TimeSeriesEvent): void {
  const { sequence, timestamp } = event.metadata;
  const latest = value ? metadataIn(value) : { sequence: -1, timestamp: -Infinity };
  if (!Number.isSafeInteger(sequence + 1) || sequence <= latest.sequence)
    throw cannotUpdate(path, `the sequence ${sequence} cannot follow ${latest.sequence}`);
  if (!Number.isSafeInteger(timestamp) || timestamp < latest.timestamp)
    throw cannotUpdate(path, `the timestamp ${timestamp} cannot follow ${latest.timestamp}`);
  if (event.kind === "edit" && !(event.original.sequence >= 0 && event.original.sequence < sequence))
    throw cannotUpdate(path, `event ${sequence} cannot be an edit of event ${event.original.sequence}`);
}

/** Gives the server its own way to the topics, and serves the two services of `effuse import` with it. */
export function addDirectTopics(core: TopicCore): DirectTopics {
  const { host, tree, writer, specifications } = core;
  const { gate, limits, scheduler } = host;
  const recordAt = (path: string): TopicRecord | undefined => tree.topics.get(canonicalPath(path))?.record;

  /** A session's path has been measured by the decoder, but the server's own has not. */
  function requirePath(path: string): void {
    const problem =
      Buffer.byteLength(path) > limits.maxPathBytes
        ? `is too long; maxPathBytes is ${limits.maxPathBytes}`
        : !isValidPath(path) && "has an empty segment";
    if (problem)
      throw new EffuseError(
        "INVALID_TOPIC_PATH",
        `The path ${JSON.stringify(path.slice(0, 200))} ${problem}`,
      );
  }

  function* checking(actor: Actor, topic: TopicWrite, alongside: number): Steps<Occupant> {
    const { path, value } = topic;
    requirePath(path);
    const specification = specifications.accept(topic.specification, new Work(limits.maxRequestSteps));
    actor.requirePath("MODIFY_TOPIC", path);
    if (value) actor.requirePath("UPDATE_TOPIC", path);
    if (value && specification.kind) actor.requirePath("EDIT_TIME_SERIES_EVENTS", path);
    try {
      if (value && specification.validate) yield* specification.validate(value, new Pace());
    } catch (error) {
      throw failedUpdate(path, error);
    }
    const current = recordAt(path);
    if (current?.specification.key === specification.key) return retainedValue(current) ? "filled" : "empty";
    if (current) return "different";
    if (tree.topics.size + alongside < limits.maxTopics) return "missing";
    const topics = alongside > 0 ? `${alongside + 1} more topics` : JSON.stringify(path);
    throw new EffuseError(
      "TOPIC_LIMIT_REACHED",
      `There is no room for ${topics}; maxTopics is ${limits.maxTopics}`,
    );
  }

  function write(actor: Actor, { path, specification, value }: TopicWrite, admit?: (at: unknown) => void) {
    requirePath(path);
    const change: Change | undefined =
      value && ((current, costly) => withValue(current, value, actor, costly));
    return andThen(writer.write(actor, { path, specification, admit }, change), () => {});
  }

  const direct: DirectTopics = {
    get(path) {
      const record = recordAt(path);
      return record && stateOf(record);
    },
    *all() {
      for (const { record } of tree.topics.from(undefined)) yield stateOf(record);
    },
    check: (actor, topic, alongside = 0) =>
      scheduler.run(checking(actor, topic, alongside), { session: host.sessions.get(actor.id) }),
    write: (actor, topic) => write(actor, topic),
    async addIfMissing(actor, topic) {
      const taken = { path: topic.path };
      try {
        await write(actor, topic, (current) => {
          if (current) throw taken;
        });
        return true;
      } catch (error) {
        if (error === taken) return false;
        throw error;
      }
    },
    restoreEvent(actor, path, event) {
      const change: Change = (current, costly) => {
        actor.requirePath("MODIFY_TOPIC", path);
        actor.requirePath("EDIT_TIME_SERIES_EVENTS", path);
        // Readers trust an event's author, so only one who could become any principal may name another.
        if (authorsOf(event).some((author) => author !== actor.principal))
          actor.requireGlobal("MODIFY_SECURITY");
        seriesOf(current);
        requireInOrder(current, event);
        checkValue(current, event.value, costly);
        return updated(current, new Uint8Array(encode(timeSeriesEvent, event)));
      };
      return andThen(writer.write(actor, { path }, change), () => {});
    },
    remove: (actor, selector) => core.remove(selector, actor),
    onUpdate: (listener) => void tree.events.add("updated", ({ record }) => listener(record)),
    onWrite: (listener) => void writer.updateListeners.push(listener),
  };

  gate.handle(
    services.checkTopic,
    needs.path("MODIFY_TOPIC"),
    (request, session) => direct.check(session, request, request.alongside),
    "exclusive",
  );
  gate.handle(
    services.restoreEvent,
    needs.path("MODIFY_TOPIC", "UPDATE_TOPIC", "EDIT_TIME_SERIES_EVENTS"),
    ({ path, event }, session) => direct.restoreEvent(session, path, event),
    "pipelined",
  );
  return direct;
}
