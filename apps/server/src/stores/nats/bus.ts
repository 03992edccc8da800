import type { Log } from "@effuse/host";
import { Listeners } from "@effuse/protocol";
import { type Cancel, monotonicNow, sleep, systemClock } from "@effuse/wire";
import {
  JetStreamApiCodes,
  JetStreamApiError,
  type JetStreamClient,
  type JetStreamManager,
  jetstreamManager,
  type StreamConfig,
  type StreamInfo,
} from "@nats-io/jetstream";
import { connect, type NatsConnection } from "@nats-io/transport-node";
import { ConfigurationError } from "../../options/config-error.js";
import type { StoreOptions } from "../options.js";
import { addressOf } from "./address.js";

/** Waits are counted in ticks, not read from a clock, so that a pause of this process never looks like NATS's. */
export const TICK_MS = 250;
const REQUEST_TIMEOUT_MS = 2000;
// Long enough for JetStream to elect a leader.
const SETUP_MS = 20_000;
// Room for headers, and for the framing around a record.
const PAYLOAD_MARGIN = 512;

export const isMissingStream = (error: unknown): boolean =>
  error instanceof JetStreamApiError && error.code === JetStreamApiCodes.StreamNotFound;

/** One node's connection to NATS, and the names that its cluster uses there. */
export class Bus {
  connected = true;
  readonly events: Listeners<{ tick: []; disconnected: []; reconnected: [] }>;
  readonly jetstream: JetStreamClient;
  private cancelTick = this.tickLater();
  private readonly name: string;
  private lastMaxPayload = 0;

  private constructor(
    readonly connection: NatsConnection,
    readonly manager: JetStreamManager,
    private readonly options: StoreOptions,
    readonly log: Log,
  ) {
    this.name = options.clusterName ?? "effuse";
    this.jetstream = manager.jetstream();
    this.events = new Listeners((error) => log.error({ err: error }, "NATS listener failed"));
    void this.watch();
  }

  static async connect(options: StoreOptions, log: Log): Promise<Bus> {
    const address = addressOf(options);
    const connection = await connect({
      ...address,
      name: "effuse",
      timeout: 5000,
      maxReconnectAttempts: -1,
      reconnectTimeWait: TICK_MS,
      reconnectJitterTLS: 100,
      ignoreAuthErrorAbort: true,
      pingInterval: 1000,
      maxPingOut: 3,
      noAsyncTraces: true,
    }).catch((error) => {
      throw new ConfigurationError(
        `Cannot connect to NATS at ${address.servers.join(", ")}: ${error.message}`,
      );
    });
    const manager = await jetstreamManager(connection, { checkAPI: false, timeout: REQUEST_TIMEOUT_MS });
    return new Bus(connection, manager, options, log);
  }

  /** NATS's `max_payload`. */
  get maxPayload(): number {
    this.lastMaxPayload = this.connection.info?.max_payload ?? this.lastMaxPayload;
    return this.lastMaxPayload;
  }

  /** How many bytes of ours fit in one message. */
  get room(): number {
    return this.maxPayload - PAYLOAD_MARGIN;
  }

  subject(rest: string): string {
    return `effuse.${this.name}.${rest}`;
  }

  streamName(role: "store" | "leases"): string {
    return `effuse-${role}-${this.name}`;
  }

  /** Finds a stream, or makes it. Nodes that start together may all try. */
  async ensureStream(config: Partial<StreamConfig> & { name: string }): Promise<StreamInfo> {
    const { streams } = this.manager;
    const replicas = this.options.natsReplicas;
    for (const deadline = monotonicNow(systemClock) + SETUP_MS; ; await sleep(TICK_MS)) {
      try {
        const info = await streams.info(config.name).catch((error) => {
          if (!isMissingStream(error)) throw error;
          return streams.add({ ...config, num_replicas: replicas ?? 1 });
        });
        const found = info.config.num_replicas;
        if (replicas && replicas !== found)
          this.log.warn({ stream: config.name, replicas: found }, "the stream keeps its own replica count");
        // A stream that is still electing its leader gives an empty state.
        if (!info.cluster || info.cluster.leader || monotonicNow(systemClock) > deadline) return info;
      } catch (error) {
        const clustered = Boolean(this.connection.info?.cluster);
        if (!clustered && !this.connection.info?.jetstream)
          throw new ConfigurationError("NATS is running without JetStream. Start nats-server with -js");
        if (!clustered && replicas && replicas > 1)
          throw new ConfigurationError(
            `--nats-replicas ${replicas} needs a NATS cluster of that many servers`,
          );
        if (monotonicNow(systemClock) > deadline || this.connection.isClosed())
          throw new ConfigurationError(
            `Cannot use the NATS stream ${config.name}: ${(error as Error).message}`,
          );
      }
    }
  }

  /** NATS may be away, in which case the message is dropped, as it might be on the way. */
  publish(subject: string, data?: Uint8Array): void {
    if (this.connected && !this.connection.isClosed()) this.connection.publish(subject, data);
  }

  async close(): Promise<void> {
    this.cancelTick();
    this.connected = false;
    await this.connection.close();
  }

  private tickLater(): Cancel {
    return systemClock.after(TICK_MS, () => {
      this.cancelTick = this.tickLater();
      this.events.emit("tick");
    });
  }

  private async watch(): Promise<void> {
    for await (const status of this.connection.status()) {
      if (status.type === "error") this.log.warn({ reason: status.error.message }, "NATS reported an error");
      if (status.type === "disconnect" && this.connected) {
        this.connected = false;
        this.log.warn({}, "lost the connection to NATS");
        this.events.emit("disconnected");
      } else if (status.type === "reconnect") {
        this.connected = true;
        this.log.info({}, "reconnected to NATS");
        this.events.emit("reconnected");
      }
    }
  }
}
