import type { FanOutLoad } from "./loads/fan-out.js";
import { type Peer, type PeerServer, startPeer } from "./peers.js";
import { launch, type Remote } from "./processes.js";
import type { Workload } from "./workload.js";

/** A server and its load, each in a process of its own. */
export interface FanOutRig extends AsyncDisposable {
  readonly server: PeerServer;
  readonly load: Remote<FanOutLoad>;
  /** Deliveries per second of the server's CPU. */
  measure(updatesPerTick: number, seconds?: number): Promise<number>;
}

export const EVERYONE_ON_EVERYTHING: Workload = { subscribers: 200, topics: 100, topicsEach: 100 };

export async function startFanOut(peer: Peer, workload: Workload): Promise<FanOutRig> {
  const server = await startPeer(peer);
  const load = await launch<FanOutLoad>("loads/fan-out");
  await load.connect(peer, server.port, workload);
  return {
    server,
    load,
    async measure(updatesPerTick, seconds = 1.5) {
      const before = await server.cpuSeconds();
      const deliveries = await load.ticks(updatesPerTick, seconds);
      return deliveries / ((await server.cpuSeconds()) - before);
    },
    async [Symbol.asyncDispose]() {
      await load[Symbol.asyncDispose]();
      await server[Symbol.asyncDispose]();
    },
  };
}
