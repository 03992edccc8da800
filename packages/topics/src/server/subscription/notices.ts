import { Outgoing } from "@effuse/host";
import { encodeRequest, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Topic } from "../topic.js";

export type UnsubscribeReason = RequestOf<typeof services.unsubscribed>["reason"];

const ONE_WAY = 0;

export function subscribedNotice(topic: Topic): Outgoing {
  const { id: topicId, path, specification } = topic;
  const message = encodeRequest(services.subscribed, ONE_WAY, { topicId, path, specification });
  return Outgoing.forTopic("subscribed", topic, message);
}

export function unsubscribedNotice(topic: Topic, reason: UnsubscribeReason): Outgoing {
  const message = encodeRequest(services.unsubscribed, ONE_WAY, { topicId: topic.id, reason });
  return Outgoing.forTopic("unsubscribed", topic, message);
}
