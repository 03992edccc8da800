import { EffuseError, proxySafe } from "@effuse/errors";
import type { CallOptions, Channel, Registration } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { selectors } from "@effuse/selectors";
import type { TopicType } from "../topic-type.js";
import { type Selectors, together } from "./arguments.js";
import { addMissingTopicHandler, type MissingTopicHandler } from "./lifecycle/missing-topics.js";
import { TopicAddFailReason } from "./reasons.js";
import { specificationToWire, type TopicSpecification } from "./specification.js";

/** The outcome of {@link TopicControl.add}. */
export interface TopicAddResult {
  /** False if the topic was there already, with the same specification. */
  readonly added: boolean;
  /** The path, as it was given. */
  readonly topic: string;
}

/** The outcome of {@link TopicControl.remove}. */
export interface TopicRemovalResult {
  readonly removedCount: number;
}

const addFailures: Readonly<Record<string, Extract<keyof typeof TopicAddFailReason, string>>> = {
  ACCESS_DENIED: "PERMISSIONS_FAILURE",
  CLUSTER_REPARTITION: "CLUSTER_REPARTITION",
  EXISTS_MISMATCH: "EXISTS_MISMATCH",
  INVALID_TOPIC_PATH: "INVALID_NAME",
  INVALID_TOPIC_SPECIFICATION: "INVALID_DETAILS",
  TOPIC_LIMIT_REACHED: "EXCEEDED_LICENSE_LIMIT",
  EXISTS_INCOMPATIBLE: "EXISTS_INCOMPATIBLE",
  ADD_TOPIC_FAILED: "UNEXPECTED_ERROR",
};

/** `session.topics`: adding and removing topics. */
export class TopicControl {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    proxySafe(this);
    this.#channel = channel;
  }

  /** Adds a topic. If the server refuses, the error's `id` is that of a {@link TopicAddFailReason}. */
  async add(
    path: string,
    specification: TopicSpecification | TopicType,
    options?: CallOptions,
  ): Promise<TopicAddResult> {
    const request = { path, specification: specificationToWire(specification) };
    try {
      return {
        topic: path,
        added: (await this.#channel.request(services.addTopic, request, options)) === "created",
      };
    } catch (error) {
      const failure = error instanceof EffuseError && addFailures[error.code];
      throw failure ? Object.assign(error, { id: TopicAddFailReason[failure].id }) : error;
    }
  }

  /** Hears of selections at or below `path` that match no topic. Of all sessions' handlers, the nearest is told. */
  addMissingTopicHandler(
    path: string,
    handler: MissingTopicHandler,
    options?: CallOptions,
  ): Promise<Registration> {
    return addMissingTopicHandler(this.#channel, path, handler, options);
  }

  /** Removes the topics that match and that the session may modify. Their descendants stay unless they match too. */
  async remove(...selector: Selectors[]): Promise<TopicRemovalResult> {
    const { expression } = selectors.parse(together(selector));
    return { removedCount: await this.#channel.request(services.removeTopics, { selector: expression }) };
  }
}
