import { brand, IllegalArgumentError, UnsupportedError } from "@effuse/errors";
import { checkSynchronous } from "../errors.js";
import { TopicLoadMessage } from "../messages/kinds.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { PublishingTopicData, type TopicState } from "./publishing.js";

/**
 * Keeps the state of {@link CustomTopicData}, which is the only caller of these methods. Updates go to a working
 * copy that only `endUpdate` commits. If a method throws during a block, `abortUpdate` follows and no delta is sent.
 */
export interface CustomTopicDataHandler extends Omit<TopicState, "initialise" | "asString"> {
  /** Called once, when the data is made. */
  setTopicData?(topicData: CustomTopicData): void;
  /** Sets the whole state from a message, before the data is attached. */
  initialise?(message: TopicMessage): void;
  /** Runs as the data is published. Throwing stops the topic from being made. */
  prepare?(): void;
  /** The state, for a log. Without it, the text of a load is used. */
  asString?(): string;
}

function refuseInitialise(): never {
  throw new UnsupportedError("The handler has no initialise method");
}

/** A base for handlers, which remembers their topic data and has the optional methods. */
export abstract class AbstractCustomTopicDataHandler implements CustomTopicDataHandler {
  /** The data that this handler serves, for `setUpdateErrors`. */
  protected topicData: CustomTopicData | undefined;

  setTopicData(topicData: CustomTopicData): void {
    this.topicData = topicData;
  }

  /** Throws an `UnsupportedError`, since ignoring the message would lose the state that it holds. */
  initialise(_message: TopicMessage): void {
    refuseInitialise();
  }

  /** Does nothing. */
  prepare(): void {}

  /** The text of a load. */
  asString(): string {
    const load = new TopicLoadMessage(this.topicData?.getTopic() ?? "");
    this.populateTopicLoad(load);
    return load.asString();
  }

  abstract populateTopicLoad(topicLoad: TopicMessage): void;
  abstract startUpdate(): void;
  abstract update(message: TopicMessage): boolean;
  abstract hasChanges(): boolean;
  abstract populateDelta(delta: TopicMessage): void;
  abstract abortUpdate(): void;
  abstract endUpdate(): boolean;
}

const REQUIRED = [
  "populateTopicLoad",
  "startUpdate",
  "update",
  "hasChanges",
  "populateDelta",
  "abortUpdate",
  "endUpdate",
] as const;

/** Topic data whose state, loads and deltas are a handler's own. */
export class CustomTopicData<
  Handler extends CustomTopicDataHandler = CustomTopicDataHandler,
> extends PublishingTopicData {
  static {
    brand(CustomTopicData, "CustomTopicData");
  }

  protected readonly state: TopicState;

  constructor(readonly handler: Handler) {
    super();
    const missing = REQUIRED.filter((name) => typeof handler?.[name] !== "function");
    if (missing.length > 0) throw new IllegalArgumentError(`The handler lacks ${missing.join(", ")}`);
    const methods = REQUIRED.map((name) => [
      name,
      (message: TopicMessage) => checkSynchronous(`The handler's ${name}`, handler[name](message)),
    ]);
    this.state = {
      ...(Object.fromEntries(methods) as Pick<TopicState, (typeof REQUIRED)[number]>),
      initialise(message) {
        if (!handler.initialise) refuseInitialise();
        checkSynchronous("The handler's initialise", handler.initialise(message));
      },
      asString: () => handler.asString?.() ?? this.getLoadMessage().asString(),
    };
    handler.setTopicData?.(this);
  }

  getType(): "CUSTOM" {
    return "CUSTOM";
  }

  protected override prepare(): void {
    checkSynchronous("The handler's prepare", this.handler.prepare?.());
  }
}
