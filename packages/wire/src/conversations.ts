import { type EffuseError, errorFromWire } from "@effuse/errors";
import { type CallOptions, watchCall } from "./call-options.js";
import { readToEnd } from "./codec/codec.js";
import type { Reader } from "./codec/reader.js";
import { encodeRequest, ONE_WAY, type Priority } from "./messages.js";
import type { Service } from "./service.js";
import type { Cancel, Clock } from "./time.js";

/** {@link CallOptions}, and the request's place in a backlog. */
export interface RequestOptions extends CallOptions {
  priority?: Priority;
}

interface Waiting {
  service: Service;
  resolve(response: unknown): void;
  reject(error: unknown): void;
  stopWatching: Cancel | undefined;
}

const RENEW_EVERY = 512;
// A server relays the texts of clients' errors, and cannot pause while it decodes and encodes one.
const MOST_ERROR_BYTES = 1024 * 1024;

/** The asking half of one end of a session. Every request that it sends settles exactly once. */
export abstract class Conversations {
  #waiting: Map<number, Waiting> | undefined;
  #followed: Map<number, (error: EffuseError) => void> | undefined;
  #lastId = 0;
  #closedWith: EffuseError | undefined;

  constructor(readonly clock: Clock) {}

  /** Hands a message to the link. It throws if the link will not take it. */
  protected abstract transmit(message: Uint8Array, priority: Priority): void;

  /** Whether the session has ended. */
  get closed(): boolean {
    return this.#closedWith !== undefined;
  }

  /** Throws what a call would be rejected with, if the session has ended. */
  requireOpen(): void {
    if (this.#closedWith) throw this.#closedWith;
  }

  /** A number that no conversation or listener of this end has had. */
  nextId(): number {
    return ++this.#lastId;
  }

  /** Sends a request and waits for its response. */
  request<Request, Response>(
    service: Service<Request, Response>,
    body: Request,
    options?: RequestOptions,
  ): Promise<Response> {
    return new Promise((resolve, reject) => this.call(service, body, resolve, reject, options));
  }

  /**
   * Like `request`, but calls back before the next message is handled, which a promise does not.
   * The callbacks must not throw.
   */
  call<Request, Response>(
    service: Service<Request, Response>,
    body: Request,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
    options?: RequestOptions,
  ): void {
    const cid = this.nextId();
    let stopWatching: Cancel | undefined;
    try {
      this.requireOpen();
      stopWatching = options && watchCall(this.clock, options, (error) => this.#take(cid)?.reject(error));
      this.transmit(encodeRequest(service, cid, body), options?.priority ?? "default");
    } catch (error) {
      stopWatching?.();
      reject(error);
      return;
    }
    // V8 links each table that a Map has outgrown to the next, so an old Map would keep every finished call, with
    // its response, until a full collection. A fresh one now and then lets them die young.
    if (!this.#waiting || (cid % RENEW_EVERY === 0 && this.#waiting.size < RENEW_EVERY))
      this.#waiting = new Map(this.#waiting);
    this.#waiting.set(cid, { service, resolve, reject, stopWatching });
  }

  /**
   * Waits for the answer to a request that the caller sends itself, as when one message serves many sessions. The
   * id must be one that `nextId` will not reach. The function returned stops waiting.
   */
  awaitAnswer<Response>(
    service: Service<unknown, Response>,
    cid: number,
    resolve: (response: Response) => void,
    reject: (error: unknown) => void,
  ): Cancel {
    this.requireOpen();
    this.#waiting ??= new Map();
    this.#waiting.set(cid, { service, resolve, reject, stopWatching: undefined });
    return () => void this.#take(cid);
  }

  /** Sends a request that gets no answer. After the end of the session it does nothing. */
  notify<Request>(service: Service<Request>, body: Request, priority: Priority = "default"): void {
    if (!this.#closedWith) this.transmit(encodeRequest(service, ONE_WAY, body), priority);
  }

  /**
   * Hears of the error with which the other end may finish a listener's conversation, as a server does when it takes
   * a registration away. The callback must not throw.
   */
  follow(listener: number, ended: (error: EffuseError) => void): Cancel {
    this.#followed ??= new Map();
    this.#followed.set(listener, ended);
    return () => void this.#followed?.delete(listener);
  }

  /** Handles a response. Peers may answer twice, or late, so an unknown conversation is no fault. */
  protected receiveResponse(input: Reader): void {
    const cid = input.v64();
    const service = this.#waiting?.get(cid)?.service;
    if (!service) return;
    // Read first: if the body is malformed, the end of the session must still find this call to reject.
    const response = readToEnd(service.response, input);
    this.#take(cid)?.resolve(response);
  }

  protected receiveError(input: Reader): void {
    const cid = input.v64();
    const length = input.count();
    const end = input.offset + length;
    const text = input.text(Math.min(length, MOST_ERROR_BYTES));
    input.offset = end;
    const id = input.v32();
    const fail = this.#take(cid)?.reject ?? this.#followed?.get(cid);
    this.#followed?.delete(cid);
    fail?.(errorFromWire(id, text));
  }

  /** Rejects every call that waits, and every later one, with `error`. */
  protected endConversations(error: EffuseError): void {
    this.#closedWith = error;
    for (const cid of this.#waiting?.keys() ?? []) this.#take(cid)?.reject(error);
  }

  #take(cid: number): Waiting | undefined {
    const waiting = this.#waiting?.get(cid);
    this.#waiting?.delete(cid);
    waiting?.stopWatching?.();
    return waiting;
  }
}
