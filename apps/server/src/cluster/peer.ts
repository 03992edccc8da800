import { deserialize, serialize } from "node:v8";
import { EffuseError, errorFromWire } from "@effuse/errors";
import { toWireError } from "@effuse/host";
import { type Eventually, monotonicNow, nextTurn, systemClock } from "@effuse/wire";
import { Queue } from "../queue.js";
import type { Bus } from "../stores/nats/bus.js";
import { Link } from "./link.js";

const MAX_BACKLOG_BYTES = 64 * 1024 * 1024;
const MAX_PATIENT_CALLS = 10_000;
// A result this short takes no more room than the error that would replace it.
const SHORT_RESULT_BYTES = 1024;
const MESSAGE_OVERHEAD_BYTES = 256;
// Many sessions' calls can arrive together. After this long, this node's own sessions have a turn.
const SLICE_MS = 5;

const tooFarBehind = (): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", "Another server is too far behind to be sent more");

/** Each message starts with how far its sender had read the store. */
type Message =
  | [position: number, kind: "call", id: number, operation: string, request: unknown]
  | [position: number, kind: "result", id: number, result: unknown]
  | [position: number, kind: "error", id: number, errorId: number, text: string];

interface Call {
  resolve(result: unknown): void;
  reject(error: Error): void;
  readonly patient: boolean;
}

/** What a {@link Peer} needs of this node. */
export interface Local {
  readonly nodeId: string;
  /** How far this node has read the store. */
  position(): number;
  /** How far its sessions may have seen the store, which includes a batch that is partly applied. */
  seen(): number;
  run(operation: string, request: unknown, from: string): Eventually<unknown>;
}

/**
 * The calls to and from one other node. A message is held until this node has read the store as far as its
 * sender had, so nothing that a session is told can overtake the writes that came before it.
 */
export class Peer {
  readonly link: Link;
  private readonly calls = new Map<number, Call>();
  /** Messages that have arrived and wait their turn, as bytes. */
  private readonly held = new Queue<Buffer>();
  private heldBytes = 0;
  /** The one before those, which waits for the store or for the next turn. */
  private next: Message | undefined;
  /** When this turn's slice ends, if it has begun. */
  private sliceEndsAt: number | undefined;
  private patientCalls = 0;
  private lastId = 0;

  constructor(
    private readonly bus: Bus,
    private readonly local: Local,
    private readonly nodeId: string,
  ) {
    const subject = bus.subject(`node.${nodeId}`);
    this.link = new Link({
      nodeId: local.nodeId,
      room: () => bus.room,
      transmit: (frame) => bus.publish(subject, frame),
      receive: (message) => {
        this.held.push(message);
        this.heldBytes += message.length + MESSAGE_OVERHEAD_BYTES;
        this.release();
      },
      isFull: () => this.heldBytes > MAX_BACKLOG_BYTES,
    });
  }

  call(operation: string, request: unknown, patient: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.link.backlog > MAX_BACKLOG_BYTES || (patient && this.patientCalls >= MAX_PATIENT_CALLS))
        throw tooFarBehind();
      this.send([this.local.seen(), "call", ++this.lastId, operation, request]);
      this.calls.set(this.lastId, { resolve, reject, patient });
      if (patient) this.patientCalls++;
    });
  }

  /** Handles the messages that this node has now read far enough for. */
  release(): void {
    while (this.next || this.held.length > 0) {
      this.next ??= this.takeHeld();
      const message = this.next;
      if (message[0] > this.local.position() || !this.hasTime()) return;
      this.next = undefined;
      this.handle(message);
    }
  }

  /** Fails the calls that wait for an answer. */
  fail(error: Error, { sparePatient = false } = {}): void {
    for (const [id, call] of this.calls) {
      if (sparePatient && call.patient) continue;
      this.takeCall(id)?.reject(error);
    }
  }

  private hasTime(): boolean {
    const now = monotonicNow(systemClock);
    if (this.sliceEndsAt !== undefined) return now < this.sliceEndsAt;
    this.sliceEndsAt = now + SLICE_MS;
    nextTurn(() => {
      this.sliceEndsAt = undefined;
      try {
        this.release();
      } catch (error) {
        this.bus.log.error({ err: error }, "cannot read a message from another node");
      }
    });
    return true;
  }

  private takeHeld(): Message {
    const bytes = this.held.shift() as Buffer;
    this.heldBytes -= bytes.length + MESSAGE_OVERHEAD_BYTES;
    return deserialize(bytes);
  }

  private takeCall(id: number): Call | undefined {
    const call = this.calls.get(id);
    this.calls.delete(id);
    if (call?.patient) this.patientCalls--;
    return call;
  }

  private handle(message: Message): void {
    const id = message[2];
    if (message[1] === "call") {
      this.answer(id, message[3], message[4]);
      return;
    }
    const call = this.takeCall(id);
    if (message[1] === "result") call?.resolve(message[3]);
    else call?.reject(errorFromWire(message[3], message[4]));
  }

  private answer(id: number, operation: string, request: unknown): void {
    const succeed = (result: unknown): void => this.reply([this.local.seen(), "result", id, result]);
    const fail = (error: unknown): void => {
      if (!(error instanceof EffuseError)) this.bus.log.error({ err: error, operation }, "operation failed");
      const { id: errorId, text } = toWireError(error);
      this.reply([this.local.seen(), "error", id, errorId, text]);
    };
    try {
      const result = this.local.run(operation, request, this.nodeId);
      if (result instanceof Promise) result.then(succeed).catch(fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  /** Every call is answered, but a peer that is far behind is not sent anything long. */
  private reply(message: Message): void {
    const bytes = serialize(message);
    if (this.link.backlog <= MAX_BACKLOG_BYTES || bytes.length <= SHORT_RESULT_BYTES) this.link.send(bytes);
    else {
      const { id, text } = toWireError(tooFarBehind());
      this.send([message[0], "error", message[2], id, text]);
    }
  }

  private send(message: Message): void {
    this.link.send(serialize(message));
  }
}
