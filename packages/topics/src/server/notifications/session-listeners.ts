import { finish, type Scheduler, type ServerSession, type Steps, sizeOfText } from "@effuse/host";
import { isAtOrBelow, type TopicSelector } from "@effuse/selectors";
import { pastBranch } from "../path-index.js";
import { mayRead } from "../rights.js";
import { QUICK_MATCH_COST } from "../selection/selections.js";
import type { Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";
import type { Listed, TopicEvent, TopicListener } from "./topic-listener.js";

type Change = "ADDED" | "REMOVED";
type Reach = Pick<TopicSelector, "maySelectAtOrBelow">;

// With more listeners than this, a session hears of changes in its own time.
const FEW_LISTENERS = 16;
const CHANGE_BYTES = 112;

// An added topic's path belongs to the tree.
const sizeOf = ({ path }: Listed, change: Change): number =>
  CHANGE_BYTES + (change === "REMOVED" ? sizeOfText(path) : 0);

/**
 * One session's topic notification listeners. They are sent no faster than the session reads.
 *
 * An add or a removal is told at once if that is cheap and the link has room. Otherwise it joins one backlog for all
 * the listeners, which the session works through in its own time, and in which a topic that comes and goes leaves no
 * trace. The backlog goes before any other word of a topic, so a path's removal always precedes its next topic.
 */
export class SessionListeners {
  readonly byId = new Map<number, TopicListener<SessionListeners>>();
  /** By topic id, oldest first. */
  private readonly backlog = new Map<number, { topic: Listed; change: Change }>();
  /** The work on the backlog. Whichever job needs it done takes its steps, so that they stay in order. */
  private backlogSteps: Steps | undefined;
  private catchingUp = false;
  private recheck: "none" | "running" | "outdated" = "none";

  constructor(
    readonly session: ServerSession,
    private readonly tree: TopicTree,
    private readonly scheduler: Scheduler,
  ) {}

  topicChanged(topic: Topic, change: Change): void {
    const { session, byId, backlog } = this;
    if (session.closed) return;
    if (!this.backlogSteps && !session.congested && this.isQuickToTell(topic.path)) {
      for (const listener of byId.values()) finish(listener.announcing(topic, change));
      return;
    }
    const { id, path, specification } = topic;
    if (change === "REMOVED") {
      if (backlog.delete(id)) {
        session.account.release(sizeOf(topic, "ADDED"));
        return;
      }
      if (byId.size <= FEW_LISTENERS && ![...byId.values()].some((listener) => listener.knows(topic))) return;
    }
    if (!session.account.charge(sizeOf(topic, change), "the changes that wait for its topic listeners"))
      return;
    backlog.set(id, { topic: { id, path, specification }, change });
    this.backlogSteps ??= this.tellingChanges();
    if (this.catchingUp) return;
    this.catchingUp = true;
    this.scheduler.later(this.catchingUpOnBacklog(), { session, paced: true });
  }

  accessChanged(): void {
    const isRunning = this.recheck !== "none";
    this.recheck = "outdated";
    if (!isRunning) this.scheduler.inBackground(this.rechecking(), { session: this.session, paced: true });
  }

  /** Tells a listener what a selector, which it has just selected or deselected, has changed. */
  *reviewing(listener: TopicListener<SessionListeners>, selector: TopicSelector, event: TopicEvent): Steps {
    for (const root of selector.roots) yield* this.reviewingBranch(listener, root, selector, event);
  }

  private isQuickToTell(path: string): boolean {
    if (this.byId.size > FEW_LISTENERS) return false;
    // The path's ancestors are tried too.
    let depth = 1;
    for (let at = path.indexOf("/"); at >= 0; at = path.indexOf("/", at + 1)) depth++;
    let left = QUICK_MATCH_COST / depth;
    for (const { selections } of this.byId.values())
      left -= depth * path.length + selections.table.costOfMatching(path, left);
    return left >= 0;
  }

  private *tellingChanges(): Steps {
    for (const [id, { topic, change }] of this.backlog) {
      this.backlog.delete(id);
      this.session.account.release(sizeOf(topic, change));
      for (const listener of this.byId.values()) {
        yield* listener.announcing(topic, change);
        yield;
      }
    }
  }

  private *clearingBacklog(): Steps {
    while (this.backlogSteps) {
      if (this.backlogSteps.next().done) this.backlogSteps = undefined;
      yield;
    }
  }

  private *catchingUpOnBacklog(): Steps {
    yield* this.clearingBacklog();
    this.catchingUp = false;
  }

  private *rechecking(): Steps {
    while (this.recheck === "outdated") {
      this.recheck = "running";
      for (const listener of this.byId.values()) {
        for (const path of listener.knownPaths()) {
          if (this.backlogSteps) yield* this.clearingBacklog();
          const topic = this.tree.topics.get(path);
          if (topic && !mayRead(this.session, topic)) yield* listener.announcing(topic, "DESELECTED");
          yield;
        }
        for (const { selects, path, pattern } of listener.selections.table.atOrBelow("")) {
          if (selects) yield* this.reviewingBranch(listener, path, pattern, "SELECTED");
          yield;
        }
        yield;
      }
    }
    this.recheck = "none";
  }

  /** Looks at the topics that a selector, or else the path `root`, selects, and at the first ones below those. */
  private *reviewingBranch(
    listener: TopicListener<SessionListeners>,
    root: string,
    selector: Reach | undefined,
    event: TopicEvent,
  ): Steps {
    const { topics } = this.tree;
    let branch = topics.from({ path: root, inclusive: true });
    for (
      let topic = branch.next().value;
      topic && isAtOrBelow(topic.path, root);
      topic = branch.next().value
    ) {
      const { path } = topic;
      if (this.backlogSteps) yield* this.clearingBacklog();
      if (listener.closed) return;
      yield* listener.announcing(topic, event);
      // A topic hides those below it, but the client may know some from before it came, and must lose those too.
      const hides = event === "SELECTED" && !(selector ? selector.maySelectAtOrBelow(path) : path === root);
      if (hides && mayRead(this.session, topic))
        branch = topics.from({ path: pastBranch(path), inclusive: true });
      yield;
    }
  }
}
