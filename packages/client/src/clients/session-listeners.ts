import { IllegalArgumentError, InvalidFilterError, proxySafe } from "@effuse/errors";
import {
  type CallOptions,
  type Channel,
  type Registration,
  Registry,
  type RegistrySteps,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { SessionEventType } from "./constants.js";
import type { SessionEventParameters } from "./event-parameters.js";
import {
  type SessionEvent,
  type SessionEventStream,
  type SessionPropertiesListener,
  tellPropertiesListener,
  toSessionEvent,
  type WireEvent,
} from "./session-events.js";

/** The part of `session.clients` that listens to sessions. */
export class SessionListeners {
  /** The kinds of event that a {@link SessionPropertiesListener} is told of. */
  readonly SessionEventType: typeof SessionEventType = SessionEventType;
  protected readonly channel: Channel;
  readonly #listeners: Registry<(event: WireEvent) => unknown>;

  constructor(channel: Channel) {
    proxySafe(this);
    this.channel = channel;
    this.#listeners = new Registry(channel);
    channel.serve(services.sessionEvents, ({ listener, events }) => {
      for (const event of events) channel.guard(() => this.#listeners.get(listener)?.(event));
    });
  }

  /** Tells a listener of each open session that the parameters cover, and then of what happens to them and to new ones. */
  async addSessionEventListener(
    listener: SessionEventStream | ((event: SessionEvent) => unknown),
    { filter, properties, after = 0 }: SessionEventParameters = {},
    options?: CallOptions,
  ): Promise<Registration> {
    const stream: SessionEventStream =
      typeof listener === "function" ? { onSessionEvent: listener } : listener;
    if (typeof stream?.onSessionEvent !== "function") {
      throw new IllegalArgumentError("Expected a function, or an object with an onSessionEvent method");
    }
    const { channel } = this;
    const request = { cluster: true, filter, keys: properties && [...properties], after };
    return this.#register(stream, (event) => stream.onSessionEvent(toSessionEvent(event)), options, {
      add: (id, added, failed) =>
        channel.call(
          services.addSessionListener,
          { ...request, listener: id },
          (reports) => (reports.length > 0 ? failed(new InvalidFilterError(reports)) : added()),
          failed,
        ),
      remove: (id) => channel.request(services.removeSessionListener, { listener: id }),
    });
  }

  /** The older form of `addSessionEventListener`, which covers every session. */
  async setSessionPropertiesListener(
    keys: readonly string[],
    listener: SessionPropertiesListener,
    options?: CallOptions,
  ): Promise<void> {
    const { channel } = this;
    await this.#register(listener, (event) => tellPropertiesListener(listener, event), options, {
      add: (id, added, failed) =>
        channel.call(services.propertiesListener, { kind: "add", keys, listener: id }, added, failed),
      remove: (id) => channel.request(services.propertiesListener, { kind: "remove", listener: id }),
      onActive: (registration) => listener.onActive?.(registration.close),
    });
  }

  #register(
    owner: Pick<SessionEventStream, "onClose" | "onError">,
    tell: (event: WireEvent) => unknown,
    options: CallOptions | undefined,
    steps: RegistrySteps,
  ): Promise<Registration> {
    return this.#listeners
      .register(
        tell,
        { ...steps, onError: owner.onError?.bind(owner), onClose: () => owner.onClose?.() },
        options,
      )
      .catch((error) => {
        this.channel.guard(() => owner.onError?.(error));
        throw error;
      });
  }
}
