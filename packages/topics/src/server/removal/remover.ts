import type { Host, Steps } from "@effuse/host";
import { monotonicNow, soon } from "@effuse/wire";
import type { TopicCore } from "../core.js";
import { may } from "../rights.js";
import { Agenda } from "./agenda.js";
import { Sweeps } from "./sweeps.js";
import { type Review, type Watch, Watches } from "./watches.js";

const FIRINGS_AT_ONCE = 1000;
const RETRY_MS = 1000;

/** Fires policies when they are due. It looks at one only then, or after an event that may have brought that nearer. */
export class Remover {
  readonly watches: Watches;
  private readonly host: Host;
  private readonly sweeps: Sweeps;
  private readonly agenda: Agenda<Watch>;
  private readonly toReview = new Set<Review>();
  private state: "new" | "idle" | "working" | "stopped" = "new";
  private failing = false;
  private firings = 0;
  private makeRoom: (() => void) | undefined;

  constructor(private readonly core: TopicCore) {
    const { host, tree } = core;
    this.host = host;
    this.watches = new Watches(core, (watches) => this.review(watches));
    this.sweeps = new Sweeps(core);
    this.agenda = new Agenda(host.clock, () => this.wake());
    tree.events.add("removed", (topic) => this.end(this.watches.of(topic)));
    host.events.add("started", () => {
      this.state = "idle";
      soon(() => this.wake());
    });
    host.events.add("stopping", () => {
      this.state = "stopped";
      this.agenda.disarm();
    });
  }

  private end(watch: Watch | undefined): void {
    if (!watch || watch.state === "ended") return;
    this.watches.end(watch);
    this.agenda.set(watch, Infinity);
  }

  private review(watches: Review): void {
    // It is called from inside commits, and so must not make one.
    if (this.state === "idle" && this.toReview.size === 0) soon(() => this.wake());
    this.toReview.add(watches);
  }

  private wake(): void {
    if (this.state !== "idle") return;
    this.state = "working";
    this.host.inBackground(() => this.core.scheduler.run(this.work()));
  }

  private *work(): Steps {
    for (const watch of this.toLookAt()) {
      if (this.state === "stopped") return;
      if (watch?.state === "watching") {
        const dueAt = this.watches.dueAt(watch);
        const isDue = dueAt <= monotonicNow(this.host.clock);
        this.agenda.set(watch, isDue ? Infinity : dueAt);
        if (isDue) void this.fire(watch);
      }
      if (this.firings < FIRINGS_AT_ONCE) yield;
      else {
        yield new Promise<void>((resume) => {
          this.makeRoom = resume;
        });
      }
    }
    if (this.state === "stopped") return;
    this.state = "idle";
    this.agenda.arm();
  }

  private *toLookAt(): Generator<Watch | undefined, void> {
    const { toReview, agenda } = this;
    do {
      for (const watches of toReview) {
        toReview.delete(watches);
        for (const item of watches) yield item instanceof Set ? void toReview.add(item) : item;
      }
      for (let watch = agenda.takeDue(); watch; watch = agenda.takeDue()) yield watch;
    } while (toReview.size > 0);
  }

  /** Never rejects. A policy that has not taken effect is looked at again. */
  private async fire(watch: Watch): Promise<void> {
    const { clock, log } = this.host;
    watch.state = "firing";
    this.firings++;
    let delayMs = RETRY_MS;
    try {
      delayMs = (await this.watches.isOutdated(watch)) ? 0 : await this.removeIfDue(watch);
      this.failing = false;
    } catch (error) {
      if (!this.failing && this.state !== "stopped")
        log.warn({ err: error, path: watch.topic.path }, "a removal policy failed, and will be tried again");
      this.failing = true;
    }
    this.firings--;
    this.makeRoom?.();
    if (watch.state !== "firing" || this.state === "stopped") return;
    watch.state = "watching";
    this.agenda.set(watch, monotonicNow(clock) + Math.max(1, delayMs));
    if (this.state === "idle") this.agenda.arm();
  }

  /** Answers from other servers come for many firings at once, so what follows them waits for a slice. */
  private removeIfDue(watch: Watch): Promise<number> {
    const { watches, host } = this;
    const remove = (): Promise<number> => this.remove(watch);
    return new Promise((resolve, reject) => {
      function* judging(): Steps {
        try {
          yield* watches.catchingUp(watch);
          resolve(watches.dueAt(watch) > monotonicNow(host.clock) ? 0 : remove());
        } catch (error) {
          reject(error);
        }
      }
      host.scheduler.inBackground(judging());
    });
  }

  /** Gives the time to wait before another look, in case the topic is still watched afterwards. */
  private async remove(watch: Watch): Promise<number> {
    const { host } = this;
    const { topic, creator, policy } = watch;
    const { path, identity, updates } = topic.record;
    if (this.state === "stopped" || watch.state === "ended") return 0;
    if (policy.selector) {
      await this.sweeps.fire(topic.record, creator, policy.selector.expression);
      this.end(watch);
      return 0;
    }
    const now = monotonicNow(host.clock);
    if (!may(host.actorFor({ ...creator, id: creator.sessionId }), "MODIFY_TOPIC", topic.record)) {
      host.log.info(
        { path, roles: creator.roles },
        "a removal policy is due, but its creator's roles lack MODIFY_TOPIC",
      );
      // The roles may regain it. Each wait is as long as all before it.
      return Math.max(RETRY_MS, now - watch.addedAt);
    }
    // An update may be on its way to the store. If the policy rests on there being none, that saves the topic.
    const mustBeIdle = this.watches.dueAt(watch, Infinity) > monotonicNow(host.clock);
    await this.core.tree.commit(path, (current) =>
      current?.identity === identity && (!mustBeIdle || current.updates === updates) ? undefined : current,
    );
    return 0;
  }
}
