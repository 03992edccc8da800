import type { Cluster, Log, Store } from "@effuse/protocol/server";
import { ConfigurationError } from "../options/config-error.js";
import { flagOf } from "../options/setting.js";
import { type StoreOptions, storeSettings } from "./options.js";

/** Where a host's state lives. What is left out is the host's default. */
export interface Backend {
  readonly store?: Store;
  readonly cluster?: Cluster;
  /** Settles if the cluster has gone on without this node. Its state is then stale, and it must start afresh. */
  readonly expelled?: Promise<string>;
}

/** Each kind's code is loaded only when it is asked for, so that a server in memory starts quickly. */
export async function createBackend(options: StoreOptions, log: Log): Promise<Backend> {
  if (options.nats !== undefined) {
    if (options.dataDir) throw new ConfigurationError("Give either --data-dir or --nats, not both");
    const { NatsNode } = await import("../cluster/nats-node.js");
    const node = await NatsNode.connect(options, log);
    return { store: node, cluster: node.cluster, expelled: node.expelled };
  }
  const names = Object.keys(storeSettings) as (keyof StoreOptions)[];
  const stray = names.find((name) => name !== "dataDir" && options[name] !== undefined);
  if (stray) throw new ConfigurationError(`${flagOf(stray)} needs --nats`);
  if (!options.dataDir) return {};
  const { DiskStore } = await import("./disk/disk-store.js");
  return { store: new DiskStore(options.dataDir, log) };
}
