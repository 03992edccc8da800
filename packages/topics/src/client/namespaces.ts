import { TopicType } from "../topic-type.js";
import { UpdateConstraintOperator } from "./constraints.js";
import { FetchRequest } from "./fetch-request.js";
import { TopicAddFailReason, UnsubscribeReason, UpdateFailReason } from "./reasons.js";
import { TopicSpecification } from "./specification.js";
import { TopicCreationResult } from "./update-target.js";

/** The stock client's `diffusion.topics`. */
export const topics = {
  FetchRequest,
  TopicType,
  TopicSpecification,
  UnsubscribeReason,
  UpdateFailReason,
  TopicAddFailReason,
} as const;

/** The stock client's `diffusion.topicUpdate`. */
export const topicUpdate = { TopicCreationResult, UpdateConstraintOperator } as const;
