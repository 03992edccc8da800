import { IllegalArgumentError } from "@effuse/errors";
import {
  bindingTo,
  type CallOptions,
  type Channel,
  type Registration,
  Registry,
  type SessionId,
  toSessionId,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { selectors, type TopicSelector } from "@effuse/selectors";
import type { Undeclared } from "../readers.js";

/** A selection that matched no topic. It stays in force, so a topic that is added for it is subscribed. */
export interface MissingTopicNotification {
  /** The selector's path prefix. */
  path: string;
  selector: TopicSelector;
  sessionID: SessionId;
  /** Only `$SessionId`, unless this session has VIEW_SESSION. */
  sessionProperties: { [key: string]: string };
  /** The server that holds the selecting session. */
  serverNames: string[];
}

/** Hears of selections that match no topic, at or below its path. */
export interface MissingTopicHandler {
  onMissingTopic(notification: MissingTopicNotification): unknown;
  onRegister?(path: string, deregister: () => Promise<void>): unknown;
  /** It has been deregistered, or the session has closed. */
  onClose?(path: string): unknown;
  /** It could not be registered; or the session has lost REGISTER_HANDLER, and `onClose` follows. */
  onError?(path: string, error: Undeclared): unknown;
}

const registries = new WeakMap<Channel, Registry<MissingTopicHandler>>();

function registryOf(channel: Channel): Registry<MissingTopicHandler> {
  const handlers = registries.get(channel) ?? new Registry(channel);
  registries.set(channel, handlers);
  channel.serve(services.missingTopic, ({ listener, selector: expression, properties, servers }) => {
    channel.guard(() => {
      const selector = selectors.parse(expression);
      return handlers.get(listener)?.onMissingTopic({
        path: selector.prefix,
        selector,
        sessionID: toSessionId(properties.get("$SessionId") ?? ""),
        sessionProperties: Object.fromEntries(properties),
        serverNames: [...servers],
      });
    });
    return true;
  });
  return handlers;
}

export async function addMissingTopicHandler(
  channel: Channel,
  path: string,
  handler: MissingTopicHandler,
  options?: CallOptions,
): Promise<Registration> {
  if (!handler?.onMissingTopic) throw new IllegalArgumentError("A handler needs onMissingTopic");
  const place = { binding: bindingTo(services.missingTopic), path };
  return registryOf(channel)
    .register(
      handler,
      {
        add: (listener, added, failed) =>
          channel.call(services.addMissingTopicHandler, { ...place, listener }, added, failed),
        remove: () => channel.request(services.removeMissingTopicHandler, place),
        onActive: ({ close }) => handler.onRegister?.(path, close),
        onError: handler.onError?.bind(handler, path),
        onClose: () => handler.onClose?.(path),
      },
      options,
    )
    .catch((error) => {
      channel.guard(() => handler.onError?.(path, error));
      throw error;
    });
}
