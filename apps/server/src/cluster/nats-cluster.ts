import { EffuseError, NoSuchSessionError, UnsupportedError } from "@effuse/errors";
import type { Cluster, Commit, Directory, Operation, Store } from "@effuse/host";
import { andThen, type Eventually, Listeners, monotonicNow, sleep, systemClock } from "@effuse/wire";
import { type Bus, TICK_MS } from "../stores/nats/bus.js";
import { NODES } from "../stores/nats/format.js";
import type { Replica } from "../stores/nats/replica.js";
import { Directories } from "./directories.js";
import { senderOf } from "./link.js";
import { type Local, Peer } from "./peer.js";

// How long calls wait for NATS to come back.
const OUTAGE_TICKS = 3000 / TICK_MS;
const FAREWELL_MS = 1000;

const unreachable = (outcome: string): EffuseError =>
  new EffuseError(
    "COMMUNICATION_FAILURE",
    `Another server is needed, and NATS cannot be reached; ${outcome}`,
  );

/** The nodes that share a store in NATS. A node is a member for as long as the store has its record. */
export class NatsCluster implements Cluster {
  /** Adds and removes members. */
  readonly commitNode: Commit<true>;
  /** The ids of the members, this node's too once it has joined. */
  readonly members = new Set<string>();
  readonly directories: Directories;
  readonly events: Listeners<{ lost: [nodeId: string]; removed: [] }>;
  /** Finishes once every live node has read the store as far as this one. */
  readonly sync: () => Promise<unknown>;
  private readonly peers = new Map<string, Peer>();
  private readonly departed = new Set<string>();
  private readonly operations = new Map<string, (request: never) => unknown>();
  private readonly local: Local;
  private outageTicks = 0;
  private closed = false;

  constructor(
    readonly nodeId: string,
    private readonly bus: Bus,
    store: Pick<Store, "attach" | "problem">,
    replica: Replica,
  ) {
    this.events = new Listeners((error) => bus.log.error({ err: error }, "cluster listener failed"));
    this.local = {
      nodeId,
      position: () => replica.position,
      seen: () => replica.begun,
      run: (...call) => this.runFor(...call),
    };
    this.commitNode = store.attach<true>({
      name: NODES,
      current: (id) => this.members.has(id) || undefined,
      apply: (id, record) => (record ? this.members.add(id) : this.remove(id)),
      encode: () => new Uint8Array(),
      decode: () => true,
    });
    const sync = this.operation<undefined, void>("sync", () => {});
    this.sync = async () => {
      try {
        await sync.everywhere(undefined);
      } catch (error) {
        // A node that has left has nothing more to show the others.
        if (!this.closed) throw error;
      }
    };
    this.directories = new Directories(store, this, bus.log);

    replica.events.add("advanced", () => {
      for (const peer of this.peers.values()) peer.release();
    });
    bus.events.add("reconnected", () => {
      for (const peer of this.peers.values()) peer.link.resend();
    });
    bus.events.add("tick", () => this.tick(store.problem));
    bus.connection.subscribe(bus.subject(`node.${nodeId}`), {
      callback: (error, { data }) => {
        try {
          if (error) throw error;
          const frame = Buffer.from(data.buffer, data.byteOffset, data.length);
          if (!this.closed && !this.departed.has(senderOf(frame)))
            this.peer(senderOf(frame)).link.accept(frame);
        } catch (failure) {
          bus.log.error({ err: failure }, "cannot read a message from another node");
        }
      },
    });
  }

  /** The members but this one. */
  get others(): string[] {
    return [...this.members].filter((id) => id !== this.nodeId);
  }

  operation<Request, Result>(
    name: string,
    run: (request: Request) => Eventually<Result>,
    { patient = false } = {},
  ): Operation<Request, Result> {
    this.operations.set(name, run);
    const requireNats = (): void => {
      if (this.closed || !(this.bus.connected || patient)) throw unreachable("nothing was sent");
    };
    const call = (nodeId: string, request: Request) =>
      this.peer(nodeId).call(name, request, patient) as Promise<Result>;
    return {
      at: (nodeId, request) => {
        if (nodeId === this.nodeId) return run(request);
        if (!this.isAlive(nodeId)) throw new NoSuchSessionError("There is no such session");
        requireNats();
        return call(nodeId, request);
      },
      everywhere: (request) => {
        const { others } = this;
        if (others.length === 0) return andThen(run(request), (result) => [result]);
        requireNats();
        const remote = others.map((nodeId) =>
          call(nodeId, request).then(
            (result) => [result],
            (error) => (this.isAlive(nodeId) ? Promise.reject(error) : []),
          ),
        );
        const here = async (): Promise<Result[]> => [await run(request)];
        return Promise.all([here(), ...remote]).then((results) => results.flat());
      },
    };
  }

  directory<T>(name: string, changed: (key: string, value: T | undefined) => void): Directory<T> {
    return this.directories.declare(name, changed);
  }

  isAlive(nodeId: string): boolean {
    return nodeId === this.nodeId || this.members.has(nodeId);
  }

  onNodeLost(listener: (nodeId: string) => void): void {
    this.events.add("lost", listener);
  }

  /** Gives this node's last messages a moment to arrive. */
  async flush(): Promise<void> {
    const isOwed = (): boolean => [...this.peers.values()].some(({ link }) => link.backlog > 0);
    const deadline = monotonicNow(systemClock) + FAREWELL_MS;
    // It waits before it looks, because the ends of this node's sessions are reported in a later turn.
    do await sleep(2);
    while (this.bus.connected && isOwed() && monotonicNow(systemClock) < deadline);
  }

  close(): void {
    this.closed = true;
    const error = new EffuseError("COMMUNICATION_FAILURE", "This server has left its cluster");
    for (const peer of this.peers.values()) peer.fail(error);
    this.peers.clear();
  }

  private peer(nodeId: string): Peer {
    const peer = this.peers.get(nodeId) ?? new Peer(this.bus, this.local, nodeId);
    this.peers.set(nodeId, peer);
    return peer;
  }

  private runFor(operation: string, request: unknown, from: string): unknown {
    if (!this.isAlive(from)) throw new NoSuchSessionError("The calling server has left the cluster");
    const run = this.operations.get(operation);
    if (!run) throw new UnsupportedError(`Another server of the cluster does not offer ${operation}`);
    return run(request as never);
  }

  private remove(nodeId: string): void {
    this.members.delete(nodeId);
    if (nodeId === this.nodeId) {
      this.events.emit("removed");
      return;
    }
    this.departed.add(nodeId);
    this.peers.get(nodeId)?.fail(new NoSuchSessionError("The session's server was lost before it answered"));
    this.peers.delete(nodeId);
    this.directories.nodeLost(nodeId);
    this.events.emit("lost", nodeId);
  }

  private tick(problem: string | undefined): void {
    // Without the store, a lost node would never be given up, and its callers would wait for ever.
    this.outageTicks = problem ? this.outageTicks + 1 : 0;
    const isTooLong = this.outageTicks > 0 && this.outageTicks % OUTAGE_TICKS === 0;
    for (const peer of this.peers.values()) {
      peer.link.tick();
      if (isTooLong) peer.fail(unreachable("the request may still be carried out"), { sparePatient: true });
    }
    if (!problem) void this.directories.repair();
  }
}
