import { deserialize, serialize } from "node:v8";
import { EffuseError, errorFromWire } from "@effuse/errors";
import { toWireError } from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import type { Bus } from "../stores/nats/bus.js";
import { Link } from "./link.js";

const MAX_BACKLOG_BYTES = 64 * 1024 * 1024;

/** Each message starts with how far its sender had read the store. */
type Message =
  | [position: number, kind: "call", id: number, operation: string, request: unknown]
  | [position: number, kind: "result", id: number, result: unknown]
  | [position: number, kind: "error", id: number, errorId: number, text: string];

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
  private readonly calls = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void; patient: boolean }
  >();
  private held: Message[] = [];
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
        this.held.push(deserialize(message));
        if (this.held.length === 1) this.release();
      },
    });
  }

  call(operation: string, request: unknown, patient: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.link.backlog > MAX_BACKLOG_BYTES)
        throw new EffuseError("COMMUNICATION_FAILURE", "Another server is too far behind to be sent more");
      this.send([this.local.seen(), "call", ++this.lastId, operation, request]);
      this.calls.set(this.lastId, { resolve, reject, patient });
    });
  }

  /** Handles the messages that this node has now read far enough for. */
  release(): void {
    if (this.held.length === 0) return;
    const position = this.local.position();
    const early = this.held.findIndex(([needed]) => needed > position);
    for (const message of this.held.splice(0, early < 0 ? this.held.length : early)) this.handle(message);
  }

  /** Fails the calls that wait for an answer. */
  fail(error: Error, { sparePatient = false } = {}): void {
    for (const [id, call] of this.calls) {
      if (sparePatient && call.patient) continue;
      this.calls.delete(id);
      call.reject(error);
    }
  }

  private handle(message: Message): void {
    const id = message[2];
    if (message[1] === "call") {
      this.answer(id, message[3], message[4]);
      return;
    }
    const call = this.calls.get(id);
    this.calls.delete(id);
    if (message[1] === "result") call?.resolve(message[3]);
    else call?.reject(errorFromWire(message[3], message[4]));
  }

  private answer(id: number, operation: string, request: unknown): void {
    const succeed = (result: unknown): void => this.send([this.local.seen(), "result", id, result]);
    const fail = (error: unknown): void => {
      if (!(error instanceof EffuseError)) this.bus.log.error({ err: error, operation }, "operation failed");
      const { id: errorId, text } = toWireError(error);
      this.send([this.local.seen(), "error", id, errorId, text]);
    };
    try {
      const result = this.local.run(operation, request, this.nodeId);
      if (result instanceof Promise) result.then(succeed).catch(fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  private send(message: Message): void {
    this.link.send(serialize(message));
  }
}
