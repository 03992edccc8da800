import type { ServerSession, Steps } from "@effuse/host";
import type { Eventually, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { isAtOrBelow, type TopicSelector } from "@effuse/selectors";
import type { TopicCore } from "../core.js";
import { pastBranch } from "../path-index.js";
import { may } from "../rights.js";
import type { SelectionIndex } from "../selection/selection-index.js";
import { Selections } from "../selection/selections.js";
import type { Topic } from "../topic.js";

type TopicEvent = RequestOf<typeof services.topicEvent>["event"];

/** What a topic is to a listener, from least to most. */
enum Standing {
  NONE,
  /** Not selected, but the first topic on its branch below a selected path. */
  DESCENDANT,
  SELECTED,
}

/** One topic notification listener. It is sent no faster than its session reads. */
export class TopicListener {
  private readonly selections: Selections<TopicListener>;
  /** The topics that the client has been told of, and as what. */
  private readonly known = new Map<Topic, Standing>();
  /** Adds and removals for which the link had no room, oldest first. A topic that comes and goes leaves no trace. */
  private readonly backlog = new Map<Topic, "ADDED" | "REMOVED">();
  private isCatchingUp = false;
  private accessReview: "none" | "running" | "outdated" = "none";
  private closed = false;

  constructor(
    private readonly core: TopicCore,
    private readonly session: ServerSession,
    private readonly id: number,
    index: SelectionIndex<TopicListener>,
  ) {
    this.selections = new Selections<TopicListener>(this, index, core.host.limits.maxSelections);
  }

  /** Selects or deselects at once, and finishes when the notifications have been queued. */
  change(selector: TopicSelector, selects: boolean): Eventually<void> {
    const pruning = this.selections.change(selector, "", selects);
    return this.pace(this.changing(selector, selects ? "SELECTED" : "DESELECTED", pruning));
  }

  topicChanged(topic: Topic, event: "ADDED" | "REMOVED"): void {
    if (this.closed) return;
    if (this.backlog.size === 0 && !this.session.link.congested) {
      this.announce(topic, event);
      return;
    }
    this.backlog.delete(topic);
    if (event === "ADDED" || this.known.has(topic)) this.backlog.set(topic, event);
    if (this.isCatchingUp) return;
    this.isCatchingUp = true;
    this.inBackground(this.catchingUp());
  }

  accessChanged(): void {
    const isRunning = this.accessReview !== "none";
    this.accessReview = "outdated";
    if (!isRunning) this.inBackground(this.reviewingAccess());
  }

  close(): void {
    this.closed = true;
    this.backlog.clear();
    this.known.clear();
    this.inBackground(this.selections.clear());
  }

  private pace(steps: Steps): Eventually<void> {
    return this.core.scheduler.run(steps, { session: this.session, paced: true });
  }

  private inBackground(steps: Steps): void {
    this.core.host.inBackground(() => this.pace(steps));
  }

  private *changing(selector: TopicSelector, event: TopicEvent, pruning: Steps): Steps {
    for (const root of selector.roots) yield* this.reviewingBranch(root, selector, event);
    yield* pruning;
  }

  private *catchingUp(): Steps {
    yield* this.sendingBacklog();
    this.isCatchingUp = false;
  }

  private *sendingBacklog(): Steps {
    for (const [topic, event] of this.backlog) {
      this.backlog.delete(topic);
      yield void this.announce(topic, event);
    }
  }

  private *reviewingAccess(): Steps {
    while (this.accessReview === "outdated") {
      this.accessReview = "running";
      for (const topic of this.known.keys()) {
        if (!this.mayRead(topic)) this.announce(topic, "DESELECTED");
        yield;
      }
      for (const { selects, path, pattern } of this.selections.entries()) {
        // A selection's pattern is always the selector itself.
        if (selects) yield* this.reviewingBranch(path, pattern as TopicSelector | undefined, "SELECTED");
      }
    }
    this.accessReview = "none";
  }

  /** Looks at the topics that a selector, or else the path `root`, selects, and at the first ones below those. */
  private *reviewingBranch(root: string, selector: TopicSelector | undefined, event: TopicEvent): Steps {
    const { topics } = this.core.tree;
    let branch = topics.from({ path: root, inclusive: true });
    for (
      let topic = branch.next().value;
      topic && isAtOrBelow(topic.path, root);
      topic = branch.next().value
    ) {
      const { path } = topic;
      // The removal of a path's last topic must come before any word of its next.
      if (this.backlog.size > 0) yield* this.sendingBacklog();
      if (this.closed) return;
      if (topics.get(path) === topic) this.announce(topic, event);
      // A topic hides those below it, but the client may know some from before it came, and must lose those too.
      const hides = event === "SELECTED" && !(selector ? selector.maySelectAtOrBelow(path) : path === root);
      if (hides && this.mayRead(topic)) branch = topics.from({ path: pastBranch(path), inclusive: true });
      yield;
    }
  }

  /** Tells the client of an event, if that changes what the topic is to it. */
  private announce(topic: Topic, event: TopicEvent): void {
    const { known, session, id: listener } = this;
    const before = known.get(topic) ?? Standing.NONE;
    if (event === "DESELECTED" && before === Standing.NONE) return;
    const after = this.standingOf(topic);
    let told: Standing;
    if (event === "REMOVED") {
      // It may have become a descendant unannounced, when the topic above it went.
      told = before || (after === Standing.DESCENDANT ? after : Standing.NONE);
      known.delete(topic);
    } else {
      if (event === "DESELECTED" ? after >= before : after <= before) return;
      told = Math.max(before, after);
      if (after === Standing.NONE) known.delete(topic);
      else known.set(topic, after);
    }
    const { path, specification } = topic;
    if (told === Standing.SELECTED)
      session.notify(services.topicEvent, { listener, path, event, specification });
    else if (told === Standing.DESCENDANT)
      session.notify(services.descendantEvent, { listener, path, event });
  }

  private standingOf(topic: Topic): Standing {
    const { path } = topic;
    if (!this.mayRead(topic)) return Standing.NONE;
    if (this.selections.selects(path)) return Standing.SELECTED;
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const ancestor = path.slice(0, end);
      if (this.selections.selects(ancestor)) return Standing.DESCENDANT;
      const above = this.core.tree.topics.get(ancestor);
      if (above && this.mayRead(above)) break;
    }
    return Standing.NONE;
  }

  private mayRead(topic: Topic): boolean {
    return may(this.session, "READ_TOPIC", topic.record);
  }
}
