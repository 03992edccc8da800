import { EffuseError } from "@effuse/errors";
import { type Actor, type Host, type ServerSession, SingleNode, Work } from "@effuse/host";
import type { Constraint, Eventually } from "@effuse/protocol";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import { TopicType } from "../../topic-type.js";
import { newRecord, type TopicRecord } from "../record.js";
import { demand } from "../rights.js";
import type { GivenSpecification, Specification, Specifications } from "../specification.js";
import type { TopicTree } from "../tree.js";
import { holds } from "./constraints.js";
import type { Costly } from "./costly.js";
import { Preparation, Preparations } from "./preparation.js";

/** What a request demands of the topic that it writes to. */
export interface Write {
  readonly path: string;
  /** Adds the topic if it is missing. If it is there, it must have this specification. */
  readonly specification?: GivenSpecification;
  /** The type of value that the topic must take. */
  readonly type?: number;
  readonly constraint?: Constraint;
  /** Runs once the session is known to be allowed, before any other check, and throws to refuse. */
  readonly admit?: (current: TopicRecord | undefined, costly: Costly) => void;
}

/** Gives a topic's next record. It may throw to refuse, and may run twice, so it changes nothing. */
export type Change = (current: TopicRecord, costly: Costly) => TopicRecord;

/** The outcome of a {@link Write}. */
export interface Written {
  readonly record: TopicRecord;
  readonly created: boolean;
}

const named = (path: string): string => JSON.stringify(path);

/** The one way in which a session adds or updates a topic: every check, and then the change, in one commit. */
export class Writer {
  /** Says whether a session holds a lock, for the `locked` constraint. */
  holdsLock: (session: ServerSession, name: string, sequence: number) => boolean = () => false;
  /** Resolves once the sessions that have closed so far have no writes left on their way to the store. */
  closedSessionsWritten: Promise<void> | undefined;
  /** Each hears of every update made here, once it is committed. */
  readonly updateListeners: ((record: TopicRecord, actor: Actor) => void)[] = [];
  /** By actor: its last write, until that has ended. */
  private readonly lastWrites = new Map<Actor, Promise<void>>();
  /** Paths whose add has been decided and not yet applied. They count towards the limit. */
  private readonly adding = new Set<string>();
  /** By path: how many adds that name an owner are on their way to the store. */
  private readonly addingOwned = new Map<string, number>();
  private readonly preparations: Preparations;

  constructor(
    private readonly host: Host,
    private readonly tree: TopicTree,
    private readonly specifications: Specifications,
  ) {
    this.preparations = new Preparations(host);
    tree.events.add("added", ({ path }) => this.adding.delete(path));
    host.events.add("closed", (session) => {
      const last = this.lastWrites.get(session);
      if (last)
        this.closedSessionsWritten = Promise.allSettled([this.closedSessionsWritten, last]).then(() => {});
    });
  }

  /**
   * Needs MODIFY_TOPIC if the request has a specification, and UPDATE_TOPIC if there is a change. `work` is the
   * budget of the request that asks for it; without one, the write has its own.
   */
  write(actor: Actor, request: Write, change?: Change, work?: Work): Eventually<Written> {
    const path = canonicalPath(request.path);
    if (!isValidPath(request.path)) {
      authorise(actor, request, change, undefined);
      if (!request.specification) throw noSuchTopic(request.path);
      throw new EffuseError("INVALID_TOPIC_PATH", `The path ${named(request.path)} has an empty segment`);
    }

    const preparation = new Preparation(this.preparations, actor, path);
    const accept = request.specification && this.accepting(request.specification, work);
    let written!: Written;
    let reserved = false;
    let isUpdate = false;
    const decide = (current: TopicRecord | undefined, mayPostpone?: boolean): TopicRecord => {
      authorise(actor, request, change, current);
      preparation.beginDecision(mayPostpone);
      request.admit?.(current, preparation);
      const target = this.targetOf(actor, request, current, accept?.(), preparation);
      const record = change ? this.withHistory(change(target, preparation), target) : target;
      if (!current) this.adding.add(path);
      reserved ||= !current;
      isUpdate = record.updates !== target.updates;
      written = { record, created: !current };
      return record;
    };
    const committed = this.tree.commit(path, decide, actor);
    if (!(committed instanceof Promise)) return this.announced(written, isUpdate, actor);

    const namesOwner = request.specification?.properties.has("OWNER");
    if (namesOwner) this.countOwned(path, 1);
    this.lastWrites.set(actor, committed);
    const end = (): void => {
      if (this.lastWrites.get(actor) === committed) this.lastWrites.delete(actor);
      if (reserved) this.adding.delete(path);
      if (namesOwner) this.countOwned(path, -1);
      preparation.end();
    };
    return committed.then(
      () => {
        end();
        return this.announced(written, isUpdate, actor);
      },
      (error) => {
        end();
        throw error;
      },
    );
  }

  /** Whether the actor may turn out to own the topic at a path, once a write that it makes now is decided. */
  mayOwn({ principal }: Actor, givenPath: string): boolean {
    const path = canonicalPath(givenPath);
    if (this.addingOwned.has(path)) return true;
    const topic = this.tree.topics.get(path);
    // Another server may have added it, and said so, before this one has heard.
    return topic ? topic.specification.owner === principal : !(this.host.cluster instanceof SingleNode);
  }

  private announced(written: Written, isUpdate: boolean, actor: Actor): Written {
    if (isUpdate) for (const listener of this.updateListeners) listener(written.record, actor);
    return written;
  }

  private countOwned(path: string, change: 1 | -1): void {
    const count = (this.addingOwned.get(path) ?? 0) + change;
    if (count > 0) this.addingOwned.set(path, count);
    else this.addingOwned.delete(path);
  }

  /** Reads a specification when it is first asked for, and only then, since that draws on the request's budget. */
  private accepting(
    given: GivenSpecification,
    work = new Work(this.host.limits.maxRequestSteps),
  ): () => Specification {
    let accepted: Specification | undefined;
    let refusal: unknown;
    return () => {
      if (refusal) throw refusal;
      try {
        accepted ??= this.specifications.accept(given, work);
        return accepted;
      } catch (error) {
        refusal = error;
        throw error;
      }
    };
  }

  /** The record to change, which is a new one if the request adds the topic. */
  private targetOf(
    actor: Actor,
    request: Write,
    current: TopicRecord | undefined,
    specification: Specification | undefined,
    costly: Costly,
  ): TopicRecord {
    const { type, constraint } = request;
    const path = current?.path ?? canonicalPath(request.path);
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
      if (!holds(constraint, current, (name, sequence) => this.lockIsHeld(actor, name, sequence), costly)) {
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

function authorise(
  actor: Actor,
  request: Write,
  change: Change | undefined,
  current: TopicRecord | undefined,
): void {
  if (request.specification) demand(actor, "MODIFY_TOPIC", request.path, current);
  if (change) demand(actor, "UPDATE_TOPIC", request.path, current);
}

export const noSuchTopic = (path: string): EffuseError =>
  new EffuseError("NO_SUCH_TOPIC", `There is no topic at ${named(path)}`);
