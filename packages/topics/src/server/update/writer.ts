import { EffuseError } from "@effuse/errors";
import { type Actor, type Host, type ServerSession, Work } from "@effuse/host";
import { andThen, type Constraint, type Eventually } from "@effuse/protocol";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import { TopicType } from "../../topic-type.js";
import { newRecord, type TopicRecord, updated } from "../record.js";
import { demand } from "../rights.js";
import type { GivenSpecification, Specifications } from "../specification.js";
import type { TopicTree } from "../tree.js";
import { holds } from "./constraints.js";

/** What a request demands of the topic that it writes to. */
export interface Write {
  readonly path: string;
  /** Adds the topic if it is missing. If it is there, it must have this specification. */
  readonly specification?: GivenSpecification;
  /** The type of value that the topic must take. */
  readonly type?: number;
  readonly constraint?: Constraint;
  /** The budget of the request that asks for the write. By default it has one of its own. */
  readonly work?: Work;
  /** Runs once the session is known to be allowed, before any other check, and throws to refuse. */
  readonly admit?: (current: TopicRecord | undefined) => void;
}

/** Gives a topic's next record. It may throw to refuse, and may run twice, so it changes nothing. */
export type Change = (current: TopicRecord) => TopicRecord;

/** The outcome of a {@link Write}. */
export interface Written {
  readonly record: TopicRecord;
  readonly created: boolean;
}

const named = (path: string): string => JSON.stringify(path);

/** Runs `work`, and reports bad data that it meets as a failed update. */
export function updating<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EffuseError)) throw error;
    throw new EffuseError("UPDATE_FAILED", `Cannot update ${named(path)}: ${error.message}`);
  }
}

/** Throws UPDATE_FAILED if the topic validates its values and this is not one. */
export function checkValue({ path, specification: { validate } }: TopicRecord, value: Uint8Array): void {
  if (validate) updating(path, () => validate(value));
}

/** The record after a session has set a value, which is copied, as it may be a view of a network buffer. */
export function withValue(current: TopicRecord, value: Uint8Array, actor: Actor, stream = 0): TopicRecord {
  checkValue(current, value);
  return updated(
    current,
    current.specification.kind?.append(value, current, actor) ?? new Uint8Array(value),
    stream,
  );
}

/** The one way in which a session adds or updates a topic: every check, and then the change, in one commit. */
export class Writer {
  /** Says whether a session holds a lock, for the `locked` constraint. */
  holdsLock: (session: ServerSession, name: string, sequence: number) => boolean = () => false;
  /** Paths whose add has been decided and not yet applied. They count towards the limit. */
  private readonly adding = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly tree: TopicTree,
    private readonly specifications: Specifications,
  ) {
    tree.events.add("added", ({ path }) => this.adding.delete(path));
  }

  /** Needs MODIFY_TOPIC if the request has a specification, and UPDATE_TOPIC if there is a change. */
  write(actor: Actor, request: Write, change?: Change): Eventually<Written> {
    const path = canonicalPath(request.path);
    if (!isValidPath(request.path)) {
      this.authorise(actor, request, change, undefined);
      if (!request.specification) throw noSuchTopic(request.path);
      throw new EffuseError("INVALID_TOPIC_PATH", `The path ${named(request.path)} has an empty segment`);
    }

    let written: Written;
    let reserved = false;
    const committed = this.tree.commit(path, (current) => {
      this.authorise(actor, request, change, current);
      const target = this.targetOf(actor, request, path, current);
      const record = change ? this.withHistory(change(target), target) : target;
      if (!current) this.adding.add(path);
      reserved ||= !current;
      written = { record, created: !current };
      return record;
    });
    if (request.specification && committed instanceof Promise) {
      const release = (): boolean => reserved && this.adding.delete(path);
      committed.then(release, release);
    }
    return andThen(committed, () => written);
  }

  private authorise(
    actor: Actor,
    request: Write,
    change: Change | undefined,
    current: TopicRecord | undefined,
  ): void {
    if (request.specification) demand(actor, "MODIFY_TOPIC", request.path, current);
    if (change) demand(actor, "UPDATE_TOPIC", request.path, current);
    request.admit?.(current);
  }

  /** The record to change, which is a new one if the request adds the topic. */
  private targetOf(
    actor: Actor,
    request: Write,
    path: string,
    current: TopicRecord | undefined,
  ): TopicRecord {
    const { type, constraint } = request;
    const specification =
      request.specification &&
      this.specifications.accept(
        request.specification,
        request.work ?? new Work(this.host.limits.maxRequestSteps),
      );
    const target = current ?? (specification && newRecord(path, specification, actor, this.host.clock));
    if (!target) throw noSuchTopic(path);
    if (specification && specification.key !== target.specification.key) {
      throw new EffuseError(
        "EXISTS_MISMATCH",
        `Topic ${named(path)} exists with another specification; remove it first`,
      );
    }
    const { valueType } = target.specification;
    if (type !== undefined && type !== valueType) {
      const problem = `it holds ${TopicType[valueType]} values, not ${TopicType[type] ?? type}`;
      throw new EffuseError("INCOMPATIBLE_UPDATE", `Cannot update ${named(path)}: ${problem}`);
    }
    if (constraint && constraint.kind !== "none") {
      if (!holds(constraint, current, (name, sequence) => this.lockIsHeld(actor, name, sequence))) {
        throw new EffuseError("UNSATISFIED_CONSTRAINT", `The constraint on ${named(path)} is not satisfied`);
      }
    }
    if (!current) this.requireRoom(path);
    return target;
  }

  private lockIsHeld({ id }: Actor, name: string, sequence: number): boolean {
    const session = this.host.sessions.get(id);
    return !!session && this.holdsLock(session, name, sequence);
  }

  private requireRoom(path: string): void {
    const most = this.host.limits.maxTopics;
    if (this.adding.has(path) || this.tree.topics.size + this.adding.size < most) return;
    throw new EffuseError("TOPIC_LIMIT_REACHED", `There is no room for ${named(path)}; maxTopics is ${most}`);
  }

  private withHistory(next: TopicRecord, current: TopicRecord): TopicRecord {
    const { kind } = next.specification;
    if (!kind || next === current) return next;
    const topic = this.tree.topics.get(next.path);
    return {
      ...next,
      history: kind.history(next, topic?.record.identity === next.identity ? topic : undefined),
    };
  }
}

export const noSuchTopic = (path: string): EffuseError =>
  new EffuseError("NO_SUCH_TOPIC", `There is no topic at ${named(path)}`);
