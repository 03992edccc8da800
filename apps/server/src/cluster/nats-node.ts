import { type Collection, type Commit, type Log, randomHalfId, type Store } from "@effuse/host";
import { afterUnlessIdle } from "@effuse/wire";
import { ConfigurationError } from "../options/config-error.js";
import { CommitQueue, refusal, SHUTTING_DOWN } from "../stores/commit-queue.js";
import { Bus } from "../stores/nats/bus.js";
import { readToEnd, sharingRuns } from "../stores/nats/catch-up.js";
import { Compactor } from "../stores/nats/compactor.js";
import type { Entry } from "../stores/nats/format.js";
import { Replica } from "../stores/nats/replica.js";
import { Writer } from "../stores/nats/writer.js";
import type { StoreOptions } from "../stores/options.js";
import { Leases } from "./leases.js";
import { NatsCluster } from "./nats-cluster.js";

const GREETING_MS = 1000;
// Short, because logins wait for it.
const STALLED_MS = 1000;

/** One server's life in a cluster: it loads the store, joins, gives up nodes whose leases lapse, and leaves. */
export class NatsNode implements Store {
  readonly cluster: NatsCluster;
  /** Settles, with the reason, if the cluster goes on without this node. */
  readonly expelled: Promise<string>;
  /** Does not wait while NATS is known to be away, so that logins go on. */
  readonly catchUp = sharingRuns(async () => {
    if (!this.problem) await readToEnd(this.replica, STALLED_MS);
  });
  private readonly queue = new CommitQueue(() => this.writeBatch());
  private readonly commits = new Map<string, Commit<unknown>>();
  private readonly replica: Replica;
  private readonly writer: Writer;
  private readonly leases: Leases;
  private readonly askIfServing: (nodeId: string) => Promise<boolean>;
  private state: "opening" | "serving" | "leaving" = "opening";
  /** Why this node will never write again. */
  private ended: string | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly bus: Bus,
    options: StoreOptions,
  ) {
    const nodeId = randomHalfId();
    this.replica = new Replica(bus, this.queue.collections);
    this.writer = new Writer(bus, this.replica, this.queue, nodeId);
    this.leases = new Leases(bus, nodeId, options.nodeLeaseMs, () => this.giveUpLapsed());
    this.cluster = new NatsCluster(nodeId, bus, this, this.replica);
    const isServing = this.cluster.operation("is-serving", () => this.state === "serving");
    this.askIfServing = async (id) => isServing.at(id, undefined);

    this.expelled = new Promise((resolve) => {
      const expel = (reason: string): void => {
        this.end(this.state === "leaving" ? SHUTTING_DOWN : reason);
        if (this.state !== "leaving") resolve(reason);
      };
      this.replica.events.add("diverged", expel);
      this.cluster.events.add("removed", () => expel("the cluster has given this node up"));
    });
    new Compactor(bus, this.replica, {
      isMyJob: () =>
        this.state === "serving" && !this.problem && this.cluster.others.every((id) => id > nodeId),
      haveCaughtUp: () => this.haveAllCaughtUp(),
    });
  }

  static async connect(options: StoreOptions, log: Log): Promise<NatsNode> {
    return new NatsNode(await Bus.connect(options, log), options);
  }

  get problem(): string | undefined {
    if (this.ended) return this.ended;
    if (!this.bus.connected) return "NATS cannot be reached";
    return this.replica.problem ?? this.writer.problem ?? this.leases.problem;
  }

  attach<T>(collection: Collection<T>): Commit<T> {
    const enqueue = this.queue.attach(collection);
    const commit: Commit<T> = (key, decide, payer) => {
      const { problem } = this;
      return problem ? Promise.reject(refusal(problem)) : enqueue(key, decide, payer);
    };
    this.commits.set(collection.name, commit as Commit<unknown>);
    return commit;
  }

  async open(): Promise<void> {
    const { cluster } = this;
    // The lease comes first, because it keeps the log from being dropped under a node that is loading it.
    await this.leases.open();
    const transient = await this.replica.open();
    // A member without a lease would be given up at once.
    await this.leases.renew();
    cluster.directories.open();
    this.queue.open();
    try {
      await cluster.commitNode(cluster.nodeId, () => true);
      if (transient.length > 0 && !(await this.isAnyServing())) await this.removeAll(transient);
    } catch (cause) {
      throw new ConfigurationError(`Cannot join the cluster. ${(cause as Error).message}`, { cause });
    }
    this.state = "serving";
    // So that the others know this node before its first session. One that has crashed is not waited for.
    const tooLong = new Promise<void>((resolve) => afterUnlessIdle(GREETING_MS, resolve));
    await Promise.race([cluster.sync().catch(() => {}), tooLong]);
  }

  close(): Promise<void> {
    this.closing ??= this.leave();
    return this.closing;
  }

  private async writeBatch(): Promise<void> {
    const { problem } = this;
    if (problem) this.queue.refuseAll(problem);
    else await this.writer.writeBatch();
  }

  private async giveUpLapsed(): Promise<void> {
    const { cluster } = this;
    // Taken first: a node that joins while the leases are being listed may not be among them.
    const { others } = cluster;
    if (others.length === 0 || !cluster.members.has(cluster.nodeId)) return;
    const holders = await this.leases.holders();
    for (const nodeId of others.filter((id) => !holders.has(id) && cluster.isAlive(id))) {
      this.bus.log.warn({ node: nodeId }, "giving up a node whose lease has lapsed");
      await cluster.commitNode(nodeId, () => undefined);
    }
  }

  private async haveAllCaughtUp(): Promise<boolean> {
    const holders = await this.leases.holders();
    if (![...holders].every((id) => this.cluster.isAlive(id))) return false;
    await this.cluster.sync();
    return true;
  }

  /** A member that crashed does not answer, so this may have to wait until it is given up. */
  private isAnyServing(): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const asked = this.cluster.others.map((id) =>
        this.askIfServing(id).then(
          (isServing) => isServing && resolve(true),
          (error) => this.cluster.isAlive(id) && reject(error),
        ),
      );
      void Promise.all(asked).then(() => resolve(false));
    });
  }

  /** Records that are not persistent last as long as the cluster does, so its first node clears the old ones. */
  private async removeAll(records: readonly Entry[]): Promise<void> {
    await Promise.all(
      records.map((record) =>
        this.commits.get(record.collection)?.(record.key, (current) =>
          this.replica.latest(record) === record.revision ? undefined : current,
        ),
      ),
    );
  }

  private async leave(): Promise<void> {
    const { cluster } = this;
    this.state = "leaving";
    await cluster.flush();
    // Once its record has gone, this node can commit nothing more.
    await this.queue.drained();
    const isMember = cluster.members.has(cluster.nodeId);
    // If NATS is away, the lease says it instead.
    const left =
      isMember && Promise.resolve(cluster.commitNode(cluster.nodeId, () => undefined)).catch(() => {});
    await Promise.all([this.queue.close(), left]);
    this.end(SHUTTING_DOWN);
    await this.bus.close();
  }

  private end(reason: string): void {
    this.ended ??= reason;
    this.replica.stop();
    this.leases.close();
    this.writer.stop(reason);
    this.cluster.close();
  }
}
