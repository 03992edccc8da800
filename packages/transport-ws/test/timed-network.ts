import { frameMessage } from "../src/server/frames.js";
import { FrameReader } from "../src/websocket/frame-reader.js";
import { Opcode } from "../src/websocket/header.js";
import { Network } from "./network.js";

const STEP_MS = 10;
const KERNEL_BYTES = 4_000_000;

/** One direction of a connection: a buffer that empties at a set rate, and then a delay. */
class Pipe {
  bytes = 0;
  private waiting = [];
  private travelling = [];
  private allowance = 0;

  constructor(private readonly deliver) {}

  write(chunk) {
    this.waiting.push(chunk);
    this.bytes += chunk.length;
  }

  step(now, bytesPerSecond, latencyMs) {
    this.allowance = (bytesPerSecond * STEP_MS) / 1000;
    while (this.allowance > 0 && this.waiting.length > 0) {
      const part = this.waiting[0].subarray(0, this.allowance);
      this.waiting[0] = this.waiting[0].subarray(part.length);
      if (this.waiting[0].length === 0) this.waiting.shift();
      this.allowance -= part.length;
      this.bytes -= part.length;
      this.travelling.push([now + latencyMs, part]);
    }
    while (this.travelling[0]?.[0] <= now) this.deliver(this.travelling.shift()[1]);
  }
}

/** A connection that carries bytes, with buffers as deep as a kernel's. Its client sees only whole messages. */
class TimedWire {
  readonly reportsPongs = true;
  listener;
  bytesRead = 0;
  buffered = 0;
  reading = true;
  ended = false;
  broken = false;
  writes = 0;
  probes = 0;
  detail = "";
  readonly down;
  readonly up;
  private readonly proxy;

  /** `path.pongs` is what becomes of ping frames: "passed" to the client, "swallowed", or answered at once by a proxy. */
  constructor(
    readonly client,
    private readonly path,
  ) {
    const ignore = () => {};
    const toClient = new FrameReader(
      {
        message: (message) => this.broken || client.received(message),
        pinged: (payload) => {
          this.probes++;
          if (path.pongs === "passed") this.up.write(frameMessage(payload, Opcode.pong));
        },
        closing: ignore,
        faulted(_code, problem) {
          throw new Error(problem);
        },
      },
      false,
      1e9,
    );
    const toServer = new FrameReader(
      {
        message: (message) => this.listener?.received(message),
        ponged: (payload) => this.listener?.ponged?.(payload),
        pinged: ignore,
        closing: ignore,
        faulted: ignore,
      },
      false,
      1e9,
    );
    this.proxy = new FrameReader(
      {
        message: ignore,
        pinged: (payload) => this.up.write(frameMessage(payload, Opcode.pong)),
        closing: ignore,
        faulted: ignore,
      },
      false,
      1e9,
    );
    this.down = new Pipe((chunk) => toClient.read(chunk));
    this.up = new Pipe((chunk) => {
      this.bytesRead += chunk.length;
      toServer.read(chunk);
      this.listener?.reading?.();
    });
  }

  get full() {
    return this.down.bytes > KERNEL_BYTES;
  }
  write(chunks) {
    this.writes++;
    const bytes = Buffer.concat(chunks);
    this.down.write(bytes);
    if (this.path.pongs === "answered") this.proxy.read(bytes);
  }
  expectSilence() {
    return () => {};
  }
  setReading(reading) {
    this.reading = reading;
  }
  end(detail) {
    this.detail = detail;
    this.ended = true;
  }
  destroy() {
    this.cut();
  }
  cut() {
    if (this.broken) return;
    this.broken = true;
    this.listener?.lost("CONNECTION_LOST");
    this.client.closed(this.detail);
  }
}

/** A {@link Network} whose connections take time. With `stock`, its client does not ask for parts. */
export async function timedNetwork({
  down = 1e9,
  up = 1e9,
  latencyMs = 0,
  stock = false,
  pongs = "passed",
  ...options
}: any = {}) {
  const wires: TimedWire[] = [];
  const dialled = [];
  const path = { pongs };
  const dial = (url, listener) => {
    const received = (message) => {
      const now = network.clock.now();
      if (message[0] === 0x23 && message.length > 3)
        timed.advertised.push(Number(Buffer.from(message).readBigInt64BE(43)));
      if (message[0] === 0x23 || (message[0] === 0 && message[1] === 55)) timed.pingedAt.push(now);
      listener.received(message);
    };
    const wire = new TimedWire({ ...listener, received }, path);
    wires.push(wire);
    dialled.push([wire, url.split("?")[1].replace(stock ? "&parts=1" : "", "")]);
    return { send: (message) => wire.up.write(frameMessage(message)), destroy: () => (wire.broken = true) };
  };
  const network = new Network({
    dialer: { environment: "", dial },
    ...options,
    limits: { pingPeriodMs: 30_000, ...options.limits },
  });
  const timed = Object.assign(network, {
    rates: { down, up },
    path,
    connections: wires,
    advertised: [] as number[],
    pingedAt: [] as number[],
    /** Lets time pass, until `done` says so if it is given. Returns how much did. */
    pass(ms, each = () => {}, done = () => false) {
      const start = network.clock.now();
      while (network.clock.now() - start < ms && !done()) {
        each();
        for (const [wire, query] of dialled.splice(0)) network.endpoint.accept(wire, query, "127.0.0.1");
        while (network.turns.length > 0) network.endTurn();
        network.clock.advance(STEP_MS);
        const wire = wires.at(-1);
        if (wire.broken) continue;
        const wasFull = wire.full;
        wire.down.step(network.clock.now(), timed.rates.down, latencyMs);
        if (wire.reading) wire.up.step(network.clock.now(), timed.rates.up, latencyMs);
        if (wasFull && !wire.full) wire.listener?.drained();
        if (wire.ended && wire.down.bytes === 0) wire.cut();
      }
      return network.clock.now() - start;
    },
    /** The longest time that the client has gone without a ping. */
    longestWithoutPing() {
      const times = [...timed.pingedAt, network.clock.now()];
      return Math.max(...times.slice(1).map((time, index) => time - times[index]));
    },
  });
  network.link.open();
  timed.pass(STEP_MS);
  await Promise.resolve();
  timed.pass(2 * latencyMs + 50);
  return timed;
}
