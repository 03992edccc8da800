import { InvalidDataError } from "@effuse/errors";
import type { Actor, Commit, Steps } from "@effuse/host";
import { decode, type Eventually, encode } from "@effuse/protocol";
import { bool, struct, text, u8 } from "@effuse/protocol/server";
import { parseSelector } from "@effuse/selectors";
import { nextTurn } from "@effuse/wire";
import type { TopicCore } from "../core.js";
import { Reconciler } from "../reconciler.js";
import type { Creator, TopicRecord } from "../record.js";
import { compileMeasured } from "./compile.js";
import { keyOf, topicAt } from "./topic-key.js";

/** The firing of a policy that has a selector. It can be finished even if the policy's topic has gone by then. */
interface Sweep {
  readonly selector: string;
  readonly principal: string;
  readonly roles: string;
  readonly persistent: boolean;
  /** The server that is removing the topics, or `DONE`. */
  readonly node: string;
}

const DONE = "";
// Up to a thousand sweeps run at once, so those whose selectors compile to more than this take turns.
const SMALL_SELECTOR_BYTES = 64 * 1024;

// The stored form, in the notation of a topic's. The key is the topic's identity in decimal, a space and its path.
const FORMAT = 1;
const format1 = struct({
  format: u8,
  selector: text,
  principal: text,
  roles: text,
  persistent: bool,
  node: text,
});

/**
 * Makes a policy with a selector fire once. A server records the firing before it removes anything, another takes
 * over if it is lost, and the record stays for as long as the policy's topic does.
 */
export class Sweeps {
  private readonly sweeps = new Map<string, Sweep>();
  private readonly commit: Commit<Sweep>;
  private lastLarge: Promise<unknown> = Promise.resolve();

  constructor(private readonly core: TopicCore) {
    const { host, tree } = core;
    const { sweeps } = this;
    const reconciler = new Reconciler(host, (key) => this.advance(key));
    this.commit = host.store.attach<Sweep>({
      name: "removals",
      current: (key) => sweeps.get(key),
      apply(key, sweep) {
        if (sweep) sweeps.set(key, sweep);
        else sweeps.delete(key);
        reconciler.request(key);
      },
      encode: (sweep) => encode(format1, { ...sweep, format: FORMAT }),
      decode(stored) {
        if (stored[0] === FORMAT) return decode(format1, stored);
        throw new InvalidDataError(
          `A removal is stored in format ${stored[0]}, which this release cannot read`,
        );
      },
      persistent: (sweep) => sweep.persistent,
    });
    tree.events.add("removed", ({ record }) => {
      if (record.creator && sweeps.has(keyOf(record))) reconciler.request(keyOf(record));
    });
    host.cluster.onNodeLost((nodeId) => {
      for (const [key, { node }] of sweeps) if (node === nodeId) reconciler.request(key);
    });
  }

  /** Finishes once the firing is recorded, by this server or another. The topics go after that. */
  fire(record: TopicRecord, { principal, roles }: Creator, selector: string): Eventually<void> {
    const { host, tree } = this.core;
    const key = keyOf(record);
    const { persistent } = record.specification;
    const sweep = { selector, principal, roles, persistent, node: host.cluster.nodeId };
    return this.commit(key, (current) => current ?? (topicAt(tree, key) && sweep));
  }

  private async advance(key: string): Promise<void> {
    const { host, tree, writer } = this.core;
    const { cluster } = host;
    const sweep = this.sweeps.get(key);
    if (!sweep) return;
    const { node, principal, roles } = sweep;
    const replace = (next: Sweep | undefined): Eventually<void> =>
      this.commit(key, (current) => (current?.node === node ? next : current));

    if (node === DONE) {
      if (!topicAt(tree, key)) await replace(undefined);
    } else if (node === cluster.nodeId) {
      // The session whose end fired the policy may have adds that still wait for the store.
      await writer.closedSessionsWritten;
      await host.scheduler.run(this.removing(sweep.selector, host.actorFor({ id: "", principal, roles })));
      await replace(topicAt(tree, key) && { ...sweep, node: DONE });
    } else if (!cluster.isAlive(node)) await replace({ ...sweep, node: cluster.nodeId });
  }

  private *removing(expression: string, actor: Actor): Steps<Eventually<unknown>> {
    // Compiling cannot pause and many sweeps may start together, so each gives up a job's free start.
    yield Promise.resolve();
    const { compiled, bytes } = compileMeasured(parseSelector, expression);
    return bytes <= SMALL_SELECTOR_BYTES
      ? this.core.remove(compiled, actor)
      : this.removeInTurn(expression, actor);
  }

  private removeInTurn(expression: string, actor: Actor): Promise<unknown> {
    const removed = this.lastLarge
      .then(() => new Promise<void>((resume) => nextTurn(resume)))
      .then(() => this.core.remove(compileMeasured(parseSelector, expression).compiled, actor));
    this.lastLarge = removed.catch(() => {});
    return removed;
  }
}
