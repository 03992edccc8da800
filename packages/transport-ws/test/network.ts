import { SessionClosedError } from "@effuse/errors";
import { Channel, ManualClock } from "@effuse/protocol";
import { Host } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { ClientLink } from "../src/index.js";
import { Endpoint } from "../src/server/index.js";

const CLOSE = "close";

/** Finds the message in the frame that starts at `offset`. Its end is the next frame's start. */
function locateMessage(frames: Uint8Array, offset: number): { start: number; end: number } {
  const short = frames[offset + 1];
  const extraHeader = short < 126 ? 0 : short === 126 ? 2 : 8;
  const start = offset + 2 + extraHeader;
  let length = extraHeader === 0 ? short : 0;
  for (let index = offset + 2; index < start; index++) length = length * 256 + frames[index];
  return { start, end: start + length };
}

/** One connection, whose traffic moves only when a test moves it. */
class Wire {
  up = [];
  down = [];
  broken = false;
  accepted = false;
  clientGone = false;
  serverGone = false;
  reading = true;
  detail = "";

  // The server's Connection.
  listener;
  bytesRead = 0;
  buffered = 0;

  constructor(
    readonly query: string,
    readonly client,
    readonly capacity: number,
  ) {}

  get full() {
    return this.buffered >= this.capacity;
  }
  write(chunks) {
    for (const chunk of chunks) {
      for (let offset = 0; offset < chunk.length; ) {
        const { start, end } = locateMessage(chunk, offset);
        this.down.push(chunk.subarray(start, end));
        this.buffered += end - start;
        offset = end;
      }
    }
  }
  expectSilence() {
    return () => {};
  }
  setReading(reading) {
    this.reading = reading;
  }
  end(detail) {
    this.detail = detail;
    this.destroy();
  }
  destroy() {
    if (!this.serverGone) this.down.push(CLOSE);
    this.serverGone = true;
  }

  tellClient() {
    if (!this.clientGone) this.client.closed(this.detail);
    this.clientGone = true;
  }
  tellServer() {
    this.listener?.lost("CONNECTION_LOST");
    this.serverGone = true;
  }
}

/** A real client link and a real server link, joined by wires and driven by one manual clock. */
export class Network {
  readonly clock = new ManualClock();
  readonly wires: Wire[] = [];
  readonly events = [];
  readonly turns = [];
  readonly host;
  readonly endpoint;
  readonly link;
  readonly channel;
  session;
  closedWith;
  serverClosedWith;

  constructor({ limits = {}, capacity = 1e9, resumeWithinMs = 600_000, ...linkOptions }: any = {}) {
    const { clock } = this;
    this.host = new Host({ clock, limits: { pingPeriodMs: 1000, ...limits } });
    this.host.events.add("closed", (_session, reason) => (this.serverClosedWith = reason));
    this.endpoint = new Endpoint({
      ...this.host,
      defer: (run) => this.turns.push(run),
      admit: async () => {
        const sessionId = this.host.newSessionId();
        return {
          sessionId,
          open: (link) => (this.session = this.host.openSession(sessionId, new Map(), link)),
        };
      },
    });
    const dial = (url, listener) => {
      const wire = new Wire(url.split("?")[1], listener, capacity);
      this.wires.push(wire);
      const destroy = () => {
        if (!wire.clientGone) wire.up.push(CLOSE);
        wire.clientGone = true;
      };
      return { send: (message) => wire.up.push(message), destroy };
    };
    const hello = {
      clientType: "WB",
      canInflate: false,
      resumeWithinMs,
      proposed: new Map(),
      principal: "",
      credentials: undefined,
    };
    this.channel = new Channel({
      clock,
      send: (message) => this.link.send(message),
      report: (error) => this.events.push(error),
    });
    this.channel.serve(services.systemPing, () => {});
    this.link = new ClientLink(
      {
        dialer: { environment: "", dial },
        clock,
        url: "",
        hello,
        connectionTimeoutMs: 2000,
        retry: { attempts: 0, interval: 0 },
        random: () => 0.5,
        ...linkOptions,
      },
      {
        connected: () => this.events.push("connected"),
        received: (message) => this.channel.receive(message),
        ping: (answered) => this.channel.call(services.userPing, undefined, answered, () => {}),
        disconnected: (reason) => this.events.push(reason.code),
        reconnected: () => this.events.push("reconnected"),
        faulted: (error) => this.events.push(error),
        closed: (reason, detail) => {
          this.closedWith = { code: reason.code, detail };
          this.channel.close(new SessionClosedError(reason.message));
        },
      },
    );
  }

  static async connected(options?) {
    const network = new Network(options);
    network.link.open();
    network.moveUp(network.wire);
    await Promise.resolve();
    network.settle();
    return network;
  }

  get wire() {
    return this.wires.at(-1);
  }

  endTurn() {
    for (const run of this.turns.splice(0)) run();
  }

  moveUp(wire: Wire) {
    if (wire.broken) return false;
    if (!wire.accepted) {
      wire.accepted = true;
      this.endpoint.accept(wire, wire.query, "127.0.0.1");
      return true;
    }
    if (!wire.reading || wire.up.length === 0) return false;
    const message = wire.up.shift();
    if (message === CLOSE) wire.tellServer();
    else wire.listener?.received(message);
    return true;
  }

  moveDown(wire: Wire) {
    if (wire.broken || wire.down.length === 0) return false;
    const message = wire.down.shift();
    if (message !== CLOSE) wire.buffered -= message.length;
    if (message === CLOSE) wire.tellClient();
    else if (!wire.clientGone) wire.client.received(message);
    if (!wire.full) wire.listener?.drained();
    return true;
  }

  /** Moves everything that can move, without letting time pass. */
  settle() {
    for (let moved = true; moved || this.turns.length > 0; ) {
      this.endTurn();
      moved = this.wires.filter((wire) => this.moveUp(wire) || this.moveDown(wire)).length > 0;
    }
  }

  /** Lets time pass on a network that is otherwise left alone. */
  run(ms: number) {
    for (let left = ms; left > 0; left -= 250) {
      this.settle();
      this.clock.advance(Math.min(250, left));
    }
    this.settle();
  }

  /** Loses whatever is in flight. Each end finds out at once, or is left to notice. */
  cut(tellClient = true, tellServer = true) {
    const { wire } = this;
    wire.broken = true;
    if (tellClient) wire.tellClient();
    if (tellServer) wire.tellServer();
  }
}
