import type { AnyDataType, DataType } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import type { CallOptions, Channel } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { selectors } from "@effuse/selectors";
import { nameOf, type Selectors, together } from "./arguments.js";
import { FetchRequest } from "./fetch-request.js";
import type { ValueOf } from "./readers.js";
import { Router } from "./router.js";
import type { ValueStream } from "./value-stream.js";

/** Settings for {@link Topics}. */
export interface TopicsOptions {
  /** The most bytes that a fetch asks for. */
  readonly maxMessageSize?: number;
}

function checkScope(scope: string): string {
  if (typeof scope === "string" && !scope.startsWith("$")) return scope;
  throw new IllegalArgumentError(
    `A scope is a string that does not start with $, unlike ${JSON.stringify(scope)}`,
  );
}

/** Subscribing, streams and fetching. Make one for each channel. */
export class Topics {
  /** The scope of {@link Topics.select} and {@link Topics.unsubscribe}. */
  readonly DEFAULT_SELECTION_SCOPE: string = "";
  readonly #channel: Channel;
  readonly #router: Router;
  readonly #maxMessageSize: number | undefined;

  constructor(channel: Channel, options: TopicsOptions = {}) {
    this.#channel = channel;
    this.#router = new Router(channel);
    this.#maxMessageSize = options.maxMessageSize;
  }

  /** Subscribes to the topics that match, now and in future. It resolves once streams have their current values. */
  select(...selector: Selectors[]): Promise<void> {
    return this.selectWithScope(together(selector));
  }

  /** Selects in a scope of its own, which unsubscribing in other scopes does not undo. */
  async selectWithScope(selector: Selectors, scope = "", options?: CallOptions): Promise<void> {
    const request = { selector: selectors.parse(selector).expression, scope: checkScope(scope) };
    await this.#channel.request(services.select, request, options);
    this.#router.settle();
  }

  /** Undoes earlier selections of the default scope, wherever the selectors match. */
  unsubscribe(...selector: Selectors[]): Promise<void> {
    return this.unsubscribeWithScope(together(selector));
  }

  /** Undoes earlier selections of one scope. A topic that another scope selects stays subscribed. */
  async unsubscribeWithScope(selector: Selectors, scope = "", options?: CallOptions): Promise<void> {
    const request = { selector: selectors.parse(selector).expression, scope: checkScope(scope) };
    await this.#channel.request(services.unsubscribe, request, options);
  }

  /** Undoes earlier selections of every scope. */
  async unsubscribeAllScopes(selector: Selectors, options?: CallOptions): Promise<void> {
    await this.#channel.request(
      services.unsubscribeAllScopes,
      { selector: selectors.parse(selector).expression },
      options,
    );
  }

  /** A stream of the subscribed topics that match and can be read as `dataType`. It selects nothing itself. */
  addStream<Type extends DataType | AnyDataType>(
    selector: Selectors,
    dataType: Type,
  ): ValueStream<ValueOf<Type>> {
    nameOf(dataType);
    return this.#router.add(selectors.parse(selector), dataType) as ValueStream;
  }

  /** A stream of the subscribed topics that can be read as `dataType`, and that no other kind of stream takes. */
  addFallbackStream<Type extends DataType | AnyDataType>(dataType: Type): ValueStream<ValueOf<Type>> {
    nameOf(dataType);
    return this.#router.add(undefined, dataType) as ValueStream;
  }

  /** Starts a query of the topics as they are now, without subscribing. */
  fetchRequest(): FetchRequest {
    return new FetchRequest(this.#channel, this.#maxMessageSize);
  }
}
