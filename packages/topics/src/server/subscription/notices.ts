import { Outgoing } from "@effuse/host";
import { encodeRequest, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ONE_WAY } from "@effuse/wire";
import type { Subscription } from "../topic.js";

export type UnsubscribeReason = RequestOf<typeof services.unsubscribed>["reason"];

// A specification may be megabytes long. Its notice is then shared for as long as any session's queue holds it.
const LONG_NOTICE_BYTES = 16 * 1024;
const longNotices = new WeakMap<Subscription, WeakRef<Outgoing>>();

export function subscribedNotice(subscription: Subscription): Outgoing {
  const shared = longNotices.get(subscription)?.deref();
  if (shared) return shared;
  const { id: topicId, path, specification } = subscription;
  const message = encodeRequest(services.subscribed, ONE_WAY, { topicId, path, specification });
  const notice = Outgoing.forTopic("subscribed", subscription, message);
  if (message.length > LONG_NOTICE_BYTES) longNotices.set(subscription, new WeakRef(notice));
  return notice;
}

export function unsubscribedNotice(subscription: Subscription, reason: UnsubscribeReason): Outgoing {
  const message = encodeRequest(services.unsubscribed, ONE_WAY, { topicId: subscription.id, reason });
  return Outgoing.forTopic("unsubscribed", subscription, message);
}
