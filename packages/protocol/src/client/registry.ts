import { type EffuseError, SessionClosedError } from "@effuse/errors";
import { type CallOptions, type Cancel, type Channel, watchCall } from "@effuse/wire";
import { createRegistration, type Registration } from "./registration.js";

/** How one handler is registered with the server, and what it is told. */
export interface RegistrySteps {
  /** Sends the request that adds it, with `Channel.call`. */
  add(listener: number, added: () => void, failed: (error: unknown) => void): void;
  remove(listener: number): Promise<unknown>;
  /** Runs as soon as the server has added it. */
  onActive?(registration: Registration): unknown;
  /** The server has taken it away, and `onClose` follows. Without this step, the error is reported. */
  onError?: ((error: EffuseError) => unknown) | undefined;
  /** Runs once, when it has been removed or taken away, or its session has ended. */
  onClose?(): unknown;
}

interface Entry<Handler> {
  readonly handler: Handler;
  readonly steps: RegistrySteps;
  readonly unfollow: Cancel;
}

/** A client's handlers of one kind, by the listener id that their deliveries carry. */
export class Registry<Handler> {
  readonly #channel: Channel;
  readonly #entries = new Map<number, Entry<Handler>>();

  constructor(channel: Channel) {
    this.#channel = channel;
    channel.events.add("close", () => {
      for (const listener of this.#entries.keys()) this.#end(listener);
    });
  }

  get(listener: number): Handler | undefined {
    return this.#entries.get(listener)?.handler;
  }

  /** If the caller gives up and the server then adds the handler after all, it is removed again. */
  register(handler: Handler, steps: RegistrySteps, options: CallOptions = {}): Promise<Registration> {
    const channel = this.#channel;
    const entries = this.#entries;
    return new Promise((resolve, reject) => {
      const listener = channel.nextId();
      const stopWatching = watchCall(channel.clock, options, failed);
      let state: "adding" | "added" | "revoked" = "adding";
      const registration = createRegistration(async () => {
        // Handlers are removed by path, where the session may have a newer one by now.
        if (state === "revoked") return;
        // It goes on taking deliveries until the server has stopped sending them.
        await steps.remove(listener).catch((error) => {
          if (!(error instanceof SessionClosedError || channel.closed)) throw error;
        });
        this.#end(listener);
      });
      const unfollow = channel.follow(listener, (error) => {
        const wasAdded = state === "added";
        state = "revoked";
        if (!wasAdded) return failed(error);
        channel.guard(() => (steps.onError ?? channel.report)(error));
        this.#end(listener);
      });
      function failed(error: unknown): void {
        stopWatching?.();
        unfollow();
        entries.delete(listener);
        reject(error);
      }
      function added(): void {
        stopWatching?.();
        if (!entries.has(listener)) {
          registration.close().catch(channel.report);
          return;
        }
        state = "added";
        resolve(registration);
        channel.guard(() => steps.onActive?.(registration));
      }
      // In a cluster, a delivery can overtake the answer to the request that adds its handler.
      entries.set(listener, { handler, steps, unfollow });
      steps.add(listener, added, failed);
    });
  }

  #end(listener: number): void {
    const entry = this.#entries.get(listener);
    this.#entries.delete(listener);
    entry?.unfollow();
    if (entry) this.#channel.guard(() => entry.steps.onClose?.());
  }
}
