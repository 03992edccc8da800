import { dialects } from "../dialects.js";
import type { Peer } from "../peers.js";
import { expose } from "../processes.js";
import { openMany } from "../workload.js";

const methods = {
  async connect(peer: Peer, port: number, sessions: number): Promise<void> {
    await openMany(sessions, () => dialects[peer].subscribe(port, [], () => {}));
  },
};

export type IdleLoad = typeof methods;
expose(methods);
