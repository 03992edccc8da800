import type { Cluster, Log, Store } from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import { ConfigurationError } from "../options/config-error.js";
import { flagOf } from "../options/setting.js";
import { type StoreOptions, storeSettings } from "./options.js";

/**
 * Applies the writes that other nodes have acknowledged. It comes before a session gains any right, or the session
 * could be shown a value that was replaced before it had that right. It never fails.
 */
export type CatchUp = () => Eventually<void>;

/** Where a host's state lives. What is left out is the host's default. */
export interface Backend {
  readonly store?: Store;
  readonly cluster?: Cluster;
  readonly catchUp?: CatchUp;
  /** Settles if the cluster has gone on without this node. Its state is then stale, and it must start afresh. */
  readonly expelled?: Promise<string>;
}

/** Each kind's code is loaded only when it is asked for, so that a server in memory starts quickly. */
export async function createBackend(options: StoreOptions, log: Log): Promise<Backend> {
  if (options.nats !== undefined) {
    if (options.dataDir) throw new ConfigurationError("Give either --data-dir or --nats, not both");
    const { NatsNode } = await import("../cluster/nats-node.js");
    const node = await NatsNode.connect(options, log);
    return { store: node, cluster: node.cluster, catchUp: node.catchUp, expelled: node.expelled };
  }
  const names = Object.keys(storeSettings) as (keyof StoreOptions)[];
  const stray = names.find((name) => name !== "dataDir" && options[name] !== undefined);
  if (stray) throw new ConfigurationError(`${flagOf(stray)} needs --nats`);
  if (!options.dataDir) return {};
  const { DiskStore } = await import("./disk/disk-store.js");
  return { store: new DiskStore(options.dataDir, log) };
}
