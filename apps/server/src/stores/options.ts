import { type Kind, path, type Setting, text, wholeNumber } from "../options/setting.js";

/** The options of {@link startServer} that say where state is kept. Without them, it is kept in memory. */
export interface StoreOptions {
  /** A folder in which topics and both security stores outlive the server. */
  dataDir?: string;
  /** The URLs of a NATS cluster with JetStream, as a list or with commas. Servers that share one act as one. */
  nats?: string | readonly string[];
  /** A NATS credentials file, or a file that holds an NKey seed. */
  natsCreds?: string;
  /** A PEM file of the authorities to trust for NATS. */
  natsTlsCa?: string;
  /** A PEM client certificate's file, for NATS. */
  natsTlsCert?: string;
  /** That certificate's PEM private key's file. */
  natsTlsKey?: string;
  /** How many copies NATS keeps of a new store. 1 by default. */
  natsReplicas?: number;
  /** Keeps apart the clusters that share one NATS account. `effuse` by default. */
  clusterName?: string;
  /** How long a node of a new cluster may be silent before the others give it up. 6000 by default. */
  nodeLeaseMs?: number;
}

// A value that a kind refuses is quoted in the error, and these may hold passwords. They are checked when parsed.
const urls: Kind = { ...text("URL"), accepts: () => true };

const name: Kind = {
  ...text("NAME"),
  expected: "1 to 32 letters, digits, hyphens and underscores",
  accepts: (value) => typeof value === "string" && /^[\w-]{1,32}$/.test(value),
};

export const storeSettings: Record<keyof StoreOptions, Setting> = {
  dataDir: { kind: path("DIR"), help: "keep topics and security stores in this folder" },
  nats: { kind: urls, help: "keep them in NATS JetStream, as one node of a cluster; URLs with commas" },
  natsCreds: { kind: path("FILE"), help: "a NATS credentials file, or an NKey seed" },
  natsTlsCa: { kind: path("FILE"), help: "the PEM authorities to trust for NATS" },
  natsTlsCert: { kind: path("FILE"), help: "a PEM client certificate for NATS" },
  natsTlsKey: { kind: path("FILE"), help: "that certificate's PEM private key" },
  natsReplicas: { kind: wholeNumber(1, 5), help: "how many copies NATS keeps of a new store; 1 by default" },
  clusterName: { kind: name, help: "keeps apart clusters that share a NATS account; effuse by default" },
  nodeLeaseMs: {
    kind: wholeNumber(1000, 600_000),
    help: "how long a node of a new cluster may be silent before it is given up; 6000 by default",
  },
};
