import type { Limits, Log } from "@effuse/host";
import type { Clock } from "@effuse/protocol";
import type { SecurityOptions } from "../security/options.js";
import type { StoreOptions } from "../stores/options.js";

/** What can be set by flag, `EFFUSE_*` variable, config file or {@link startServer}. */
export interface Settings extends Partial<Limits> {
  /** The address to listen on. `127.0.0.1` by default. */
  host?: string;
  /** 8080 by default; 0 takes a free port. */
  port?: number;
  /** Start with the well-known principals, whose password is `password`. */
  dev?: boolean;
  /** Publish a small live price feed. */
  demo?: boolean;
  /** A file from `effuse export`, whose topics fill a store that has none. */
  seed?: string;
  /** The `$ServerName` of sessions. The machine's name by default. */
  serverName?: string;
  /** A PEM certificate chain's file. With `tlsKey`, the server speaks only TLS. */
  tlsCert?: string;
  /** A PEM private key's file. */
  tlsKey?: string;
  /** The origins of the pages that may connect, or `*`. */
  allowOrigin?: readonly string[];
  /** `info` for the command, and `warn` for an embedded server. */
  logLevel?: "debug" | "info" | "warn" | "error" | "silent";
  /** A JSON file of these settings. What is set in any other way wins over it. */
  config?: string;
}

/** The options of {@link startServer}. */
export interface ServerOptions extends Settings, SecurityOptions, StoreOptions {
  /** Replaces real time, for tests of timeouts and removal policies. */
  clock?: Clock;
  /** Replaces the JSON log on standard error. A pino logger fits. */
  log?: Log;
}
