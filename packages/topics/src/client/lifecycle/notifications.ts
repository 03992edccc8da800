import { IllegalArgumentError, IllegalStateError, proxySafe } from "@effuse/errors";
import { type Channel, type Registration, Registry, type Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { selectors } from "@effuse/selectors";
import { type Selectors, together } from "../arguments.js";
import type { Undeclared } from "../readers.js";
import { specificationFromWire, type TopicSpecification } from "../specification.js";

/** What happened to a topic, as a listener sees it. */
export enum TopicNotificationType {
  ADDED,
  /** It was there already. */
  SELECTED,
  REMOVED,
  /** It is still there, but is no longer selected or no longer readable. */
  DESELECTED,
}

/** Hears of topics, and never of their values. */
export interface TopicNotificationListener {
  onTopicNotification?(path: string, specification: TopicSpecification, type: TopicNotificationType): unknown;
  /** For a topic that is not selected, but is the first on its branch below a selected path. */
  onDescendantNotification?(path: string, type: TopicNotificationType): unknown;
  /** The registration or the session has closed. */
  onClose?(): unknown;
  /** The server refused a request, or took the listener away. Either ends it. */
  onError?(error: Undeclared): unknown;
}

/** A listener's own selections, which have no bearing on subscriptions. */
export interface TopicNotificationRegistration extends Registration {
  /** Resolves once the listener has heard of the topics that match now. */
  select(...selector: Selectors[]): Promise<void>;
  deselect(...selector: Selectors[]): Promise<void>;
}

/** `session.notifications`: following which topics there are, without subscribing. There is one for each channel. */
export class TopicNotifications {
  readonly TopicNotificationType = TopicNotificationType;
  readonly #channel: Channel;
  readonly #listeners: Registry<TopicNotificationListener>;

  constructor(channel: Channel) {
    proxySafe(this);
    const listeners = new Registry<TopicNotificationListener>(channel);
    this.#channel = channel;
    this.#listeners = listeners;
    channel.serve(services.topicEvent, ({ listener, path, specification, event }) =>
      channel.guard(() =>
        listeners
          .get(listener)
          ?.onTopicNotification?.(path, specificationFromWire(specification), TopicNotificationType[event]),
      ),
    );
    channel.serve(services.descendantEvent, ({ listener, path, event }) =>
      channel.guard(() =>
        listeners.get(listener)?.onDescendantNotification?.(path, TopicNotificationType[event]),
      ),
    );
  }

  /** Adds a listener that has selected nothing yet. */
  async addListener(listener: TopicNotificationListener): Promise<TopicNotificationRegistration> {
    const channel = this.#channel;
    if (!listener?.onTopicNotification && !listener?.onDescendantNotification)
      throw new IllegalArgumentError("A listener needs onTopicNotification or onDescendantNotification");
    channel.requireOpen();
    let id: number;
    let state: "open" | "closed" | "failed" = "open";
    const registration = await this.#listeners.register(listener, {
      // The server learns of a listener by its first selection.
      add(listenerId, added) {
        id = listenerId;
        added();
      },
      remove() {
        if (state === "open") state = "closed";
        return channel.request(services.closeNotifications, { listener: id });
      },
      onError(error) {
        state = listener.onError ? "failed" : "closed";
        return listener.onError ? listener.onError(error) : channel.report(error);
      },
      onClose: () => state === "failed" || listener.onClose?.(),
    });
    const changing =
      (service: Service<{ listener: number; selector: string }, void>) =>
      async (...selector: Selectors[]): Promise<void> => {
        if (state !== "open") throw new IllegalStateError("The listener is closed");
        const { expression } = selectors.parse(together(selector));
        await channel.request(service, { listener: id, selector: expression }).catch((error) => {
          if (state === "open" && !channel.closed) {
            state = "failed";
            channel.guard(registration.close);
            channel.guard(() => listener.onError?.(error));
          }
          throw error;
        });
      };
    return {
      ...registration,
      select: changing(services.selectNotifications),
      deselect: changing(services.deselectNotifications),
    };
  }
}
