import { Outgoing } from "@effuse/host";
import { encodeRequest, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ONE_WAY } from "@effuse/wire";
import type { Subscription } from "../topic.js";

export type UnsubscribeReason = RequestOf<typeof services.unsubscribed>["reason"];

export function subscribedNotice(subscription: Subscription): Outgoing {
  const { id: topicId, path, specification } = subscription;
  const message = encodeRequest(services.subscribed, ONE_WAY, { topicId, path, specification });
  return Outgoing.forTopic("subscribed", subscription, message);
}

export function unsubscribedNotice(subscription: Subscription, reason: UnsubscribeReason): Outgoing {
  const message = encodeRequest(services.unsubscribed, ONE_WAY, { topicId: subscription.id, reason });
  return Outgoing.forTopic("unsubscribed", subscription, message);
}
