import type { Socket } from "node:net";
import type { Connection } from "@effuse/transport-ws/server";
import { type Cancel, monotonicNow, systemClock } from "@effuse/wire";
import { Queue } from "../queue.js";

type Listener = Connection["listener"];

/** What lies between a test server and its clients. It keeps real time, as they do. */
export class Network {
  private readonly sockets = new Set<Socket>();
  private readonly outages = new Set<object>();
  /** Those in force, oldest first. The last one counts. */
  private latencies: { readonly ms: number }[] = [];
  private readonly inFlight = new Set<DelayedConnection>();

  get latencyMs(): number {
    return this.latencies.at(-1)?.ms ?? 0;
  }

  get isDown(): boolean {
    return this.outages.size > 0;
  }

  opened(socket: Socket): void {
    if (this.isDown) socket.destroy();
    else this.sockets.add(socket.on("close", () => this.sockets.delete(socket)));
  }

  wrap(connection: Connection): Connection {
    return new DelayedConnection(connection, this, this.inFlight);
  }

  /** It lasts until every outage has been ended. */
  beginOutage(): () => void {
    const outage = {};
    this.outages.add(outage);
    for (const socket of this.sockets) socket.destroy();
    return () => void this.outages.delete(outage);
  }

  addLatency(ms: number): () => void {
    const latency = { ms };
    this.setLatencies([...this.latencies, latency]);
    return () => this.setLatencies(this.latencies.filter((other) => other !== latency));
  }

  mend(): void {
    this.outages.clear();
    this.setLatencies([]);
  }

  private setLatencies(latencies: typeof this.latencies): void {
    this.latencies = latencies;
    for (const connection of this.inFlight) connection.deliverDue();
  }
}

/** Holds back what the server writes for the network's latency, and keeps it in order when that changes. */
class DelayedConnection implements Connection {
  private waiting = new Queue<{ sentAt: number; bytes: number; deliver(): void }>();
  private waitingBytes = 0;
  private cancelTimer: Cancel | undefined;

  constructor(
    private readonly inner: Connection,
    private readonly network: Network,
    private readonly inFlight: Set<DelayedConnection>,
  ) {}

  get listener(): Listener {
    return this.inner.listener;
  }

  set listener(listener: Listener) {
    this.inner.listener = listener;
  }

  get full(): boolean {
    return this.inner.full;
  }

  get buffered(): number {
    return this.inner.buffered + this.waitingBytes;
  }

  get bytesRead(): number {
    return this.inner.bytesRead;
  }

  get reportsPongs(): boolean | undefined {
    return this.inner.reportsPongs;
  }

  write(chunks: readonly Uint8Array[]): void {
    if (this.network.latencyMs === 0) this.inner.write(chunks);
    else {
      // A copy, since the server uses its buffers again.
      const copy = Buffer.concat(chunks);
      this.delay(copy.length, () => this.inner.write([copy]));
    }
  }

  end(detail: string, code?: number): void {
    this.delay(0, () => this.inner.end(detail, code));
  }

  destroy(): void {
    this.waiting = new Queue();
    this.waitingBytes = 0;
    this.deliverDue();
    this.inner.destroy();
  }

  expectSilence(): () => void {
    return this.inner.expectSilence();
  }

  setReading(reading: boolean): void {
    this.inner.setReading(reading);
  }

  deliverDue(): void {
    this.cancelTimer?.();
    for (let next = this.waiting.peek(); next; next = this.waiting.peek()) {
      const leftMs = next.sentAt + this.network.latencyMs - monotonicNow(systemClock);
      if (leftMs > 0) {
        this.cancelTimer = systemClock.after(leftMs, () => this.deliverDue());
        return;
      }
      this.waiting.shift();
      this.waitingBytes -= next.bytes;
      next.deliver();
    }
    this.inFlight.delete(this);
  }

  private delay(bytes: number, deliver: () => void): void {
    this.waiting.push({ sentAt: monotonicNow(systemClock), bytes, deliver });
    this.waitingBytes += bytes;
    if (this.inFlight.has(this)) return;
    this.inFlight.add(this);
    this.deliverDue();
  }
}
