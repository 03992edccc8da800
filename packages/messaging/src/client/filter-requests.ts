import type { DataType } from "@effuse/datatypes";
import { errorFromWire, InvalidFilterError } from "@effuse/errors";
import {
  AsyncQueue,
  type CallOptions,
  type Channel,
  type RequestOf,
  toSessionId,
  watchCall,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { FilteredResponseHandler, FilterResponse, FilterResponses } from "./types.js";
import { decodeValue } from "./values.js";

type Outcome = RequestOf<typeof services.filterResponse>;
type Request = Omit<RequestOf<typeof services.requestToFilter>, "listener">;

/** Requests to filters. Each stays open until there has been one outcome for every session matched. */
export class FilterRequests {
  readonly #channel: Channel;
  readonly #open = new Map<number, { receive(outcome: Outcome): void; fail(error: unknown): void }>();

  constructor(channel: Channel) {
    this.#channel = channel;
    channel.serve(services.filterResponse, (outcome) => this.#open.get(outcome.listener)?.receive(outcome));
    channel.events.add("close", (error) => {
      for (const { fail } of this.#open.values()) fail(error);
    });
  }

  /** The signal and the timeout cover the outcomes as well as the count. */
  send(
    request: Request,
    handler: FilteredResponseHandler,
    responseType: DataType | undefined,
    options: CallOptions = {},
  ): Promise<number> {
    const channel = this.#channel;
    const open = this.#open;
    return new Promise((resolve, reject) => {
      const listener = channel.nextId();
      let matched: number | undefined;
      let received = 0;
      const stopWatching = watchCall(channel.clock, options, fail);

      function finish(): boolean {
        stopWatching?.();
        return open.delete(listener);
      }
      function fail(error: unknown): void {
        reject(error);
        if (finish() && matched !== undefined) channel.guard(() => handler.onError?.(error));
      }
      function finishIfAllIn(): void {
        if (received === matched && finish()) channel.guard(() => handler.onClose?.());
      }
      function receive({ from, outcome }: Outcome): void {
        const sessionId = toSessionId(from);
        received++;
        try {
          if (outcome.kind === "error") throw errorFromWire(outcome.id, outcome.text);
          const response = decodeValue(outcome.value, responseType);
          channel.guard(() => handler.onResponse(sessionId, response));
        } catch (error) {
          channel.guard(() => handler.onResponseError?.(sessionId, error as Error));
        }
        finishIfAllIn();
      }

      open.set(listener, { receive, fail });
      channel.call(
        services.requestToFilter,
        { ...request, listener },
        (selected) => {
          if (selected.kind === "invalid") return fail(new InvalidFilterError(selected.reports));
          matched = selected.matched;
          resolve(matched);
          finishIfAllIn();
        },
        fail,
      );
    });
  }
}

/** Lets the outcomes of a request be read with `for await`. */
export function iterable(send: (handler: FilteredResponseHandler) => Promise<number>): FilterResponses {
  const outcomes = new AsyncQueue<FilterResponse>();
  const count = send({
    onResponse: (sessionId, response) => outcomes.push({ sessionId, response }),
    onResponseError: (sessionId, error) => outcomes.push({ sessionId, error }),
    onError: (error) => outcomes.fail(error),
    onClose: () => outcomes.end(),
  });
  count.catch((error) => outcomes.fail(error));
  return Object.assign(count, { [Symbol.asyncIterator]: () => outcomes });
}
