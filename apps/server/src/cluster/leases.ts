import { millis, nanos } from "@nats-io/transport-node";
import { type Bus, isMissingStream, TICK_MS } from "../stores/nats/bus.js";

const DEFAULT_LEASE_MS = 6000;
const RENEWALS_PER_LEASE = 6;

/** Who is alive, as NATS sees it: each node keeps rewriting one message, and NATS removes one that grows old. */
export class Leases {
  /** Set while JetStream is not answering, which a connection alone does not show. */
  problem: string | undefined;
  /** The cluster's lease, which its first node chose. */
  leaseMs: number;
  private readonly stream: string;
  private ticks = 0;
  private failures = 0;
  /** Renewals in a row. Until they span a lease, the others' may have lapsed only because NATS was away. */
  private successes = 0;
  private stopListening = (): void => {};

  /** `review` runs after a renewal, whenever the list of `holders` can be trusted. */
  constructor(
    private readonly bus: Bus,
    private readonly nodeId: string,
    private readonly wantedMs: number | undefined,
    private readonly review: () => Promise<void>,
  ) {
    this.stream = bus.streamName("leases");
    this.leaseMs = wantedMs ?? DEFAULT_LEASE_MS;
    bus.events.add("disconnected", () => {
      this.successes = 0;
    });
  }

  /** Takes a lease and keeps it. */
  async open(): Promise<void> {
    await this.ensureStream();
    if (this.wantedMs && this.wantedMs !== this.leaseMs)
      this.bus.log.warn({ leaseMs: this.leaseMs }, "the cluster keeps its own --node-lease-ms");
    this.stopListening = this.bus.events.add("tick", () => {
      if (++this.ticks % this.periodTicks === 0) void this.renew();
    });
    await this.renew();
  }

  async holders(): Promise<Set<string>> {
    const prefix = this.bus.subject("lease.");
    const { state } = await this.bus.manager.streams.info(this.stream, { subjects_filter: `${prefix}*` });
    const holders = new Set(Object.keys(state.subjects ?? {}).map((subject) => subject.slice(prefix.length)));
    if (!holders.has(this.nodeId)) throw new Error("NATS does not list this node's own lease");
    return holders;
  }

  close(): void {
    this.stopListening();
  }

  private get periodTicks(): number {
    return Math.max(1, Math.floor(this.leaseMs / RENEWALS_PER_LEASE / TICK_MS));
  }

  private async ensureStream(): Promise<void> {
    const { config } = await this.bus.ensureStream({
      name: this.stream,
      subjects: [this.bus.subject("lease.*")],
      description: "Effuse node leases",
      max_age: nanos(this.leaseMs),
      max_msgs_per_subject: 1,
    });
    this.leaseMs = millis(config.max_age);
  }

  async renew(): Promise<void> {
    const { bus } = this;
    if (!bus.connected) return;
    try {
      await bus.jetstream.publish(bus.subject(`lease.${this.nodeId}`), undefined, { retries: 1 });
    } catch (error) {
      bus.log.debug({ err: error }, "cannot renew this node's lease");
      this.successes = 0;
      if (++this.failures >= RENEWALS_PER_LEASE / 2) this.problem = "NATS JetStream is not answering";
      // A backup need not include the leases.
      await bus.manager.streams
        .info(this.stream)
        .catch((failure) => (isMissingStream(failure) ? this.ensureStream() : undefined))
        .catch(() => {});
      return;
    }
    this.failures = 0;
    this.problem = undefined;
    if (this.successes++ * this.periodTicks * TICK_MS >= this.leaseMs)
      await this.review().catch((error) => bus.log.debug({ err: error }, "cannot review the leases"));
  }
}
