import { applyDelta } from "@effuse/datatypes";
import { InvalidDataError } from "@effuse/errors";
import type { Report } from "@effuse/protocol";
import { isScalar } from "../topic-type.js";
import { keep, Scratch } from "./keep.js";
import type { Read } from "./readers.js";
import { UnsubscribeReason } from "./reasons.js";
import type { TopicSpecification } from "./specification.js";
import type { Stream } from "./value-stream.js";

/** A stream that takes a topic's values. */
export interface Route {
  readonly stream: Stream;
  readonly read: Read;
  /** The value that the stream last got, if the topic retains values. */
  last: unknown;
}

/** A topic that the session is subscribed to. Its streams are known in advance, so an update looks nothing up. */
export class Subscription {
  readonly #report: Report;
  routes: readonly Route[] = [];
  /** The latest value is in one of these. */
  #kept: Uint8Array | undefined;
  readonly #scratch: Scratch | undefined;
  readonly #retains: boolean;

  constructor(
    readonly path: string,
    readonly specification: TopicSpecification,
    report: Report,
  ) {
    this.#report = report;
    this.#retains = specification.properties.DONT_RETAIN_VALUE !== "true";
    this.#scratch = isScalar(specification.type) ? new Scratch() : undefined;
  }

  update(isDelta: boolean, payload: Uint8Array): void {
    const scratch = this.#scratch;
    const retains = this.#retains;
    const bytes = isDelta ? applyDelta(this.#base(), payload) : scratch ? payload : keep(payload);
    if (retains && scratch) scratch.hold(bytes);
    else if (retains) this.#kept = bytes;
    for (const route of this.routes) this.#deliver(route, bytes);
  }

  /** Hands the topic to these streams. Those that gain or lose it are told. */
  reroute(wanted: readonly Route[]): void {
    const before = new Map(this.routes.map((route) => [route.stream, route]));
    const gained = wanted.filter(({ stream }) => !before.has(stream));
    this.routes = wanted.map((route) => before.get(route.stream) ?? route);
    for (const { stream } of wanted) before.delete(stream);

    const { path, specification } = this;
    const bytes = this.#bytes;
    for (const stream of before.keys())
      stream.emit("unsubscribe", path, specification, UnsubscribeReason.STREAM_CHANGE);
    for (const route of gained) {
      route.stream.emit("subscribe", path, specification);
      if (bytes) this.#deliver(route, bytes);
    }
  }

  get #bytes(): Uint8Array | undefined {
    return this.#scratch?.bytes ?? this.#kept;
  }

  #base(): Uint8Array {
    const bytes = this.#bytes;
    if (bytes) return bytes;
    throw new InvalidDataError(`The server sent a delta for ${JSON.stringify(this.path)} before any value`);
  }

  #deliver(route: Route, bytes: Uint8Array): void {
    let value: unknown;
    try {
      value = route.read(bytes);
    } catch (cause) {
      // A topic that does not validate may hold any bytes. That is no reason to end the session.
      const problem = `Cannot read a value of ${JSON.stringify(this.path)}: ${(cause as Error).message}`;
      this.#report(new InvalidDataError(problem, { cause }));
      return;
    }
    const oldValue = route.last ?? null;
    if (this.#retains) route.last = value;
    route.stream.deliver(this.path, this.specification, value, oldValue);
  }
}
