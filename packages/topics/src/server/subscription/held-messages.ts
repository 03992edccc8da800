import type { Account, Outgoing } from "@effuse/host";
import type { Subscription } from "../topic.js";

// The message object, and its place in the list.
const MESSAGE_BYTES = 256;

/** What a session is to be told of one path, if it turns out to select it. */
export interface Held {
  readonly messages: Outgoing[];
  /** The path's latest subscription to add to them. Earlier ones have been removed. */
  subscription: Subscription;
  bytes: number;
}

/** The messages that one session's undecided subscriptions must not lose, by path. They count on its account. */
export class HeldMessages {
  readonly byPath = new Map<string, Held>();

  constructor(private readonly account: Account) {}

  has(subscription: Subscription): boolean {
    return this.byPath.get(subscription.path)?.subscription === subscription;
  }

  add(subscription: Subscription, message: Outgoing): void {
    const held = this.byPath.get(subscription.path) ?? { messages: [], subscription, bytes: 0 };
    this.byPath.set(subscription.path, held);
    held.subscription = subscription;
    const bytes = MESSAGE_BYTES + message.size;
    if (!this.account.charge(bytes, "the updates that wait to be matched with its selections")) return;
    held.bytes += bytes;
    held.messages.push(message);
  }

  take(path: string): Held | undefined {
    const held = this.byPath.get(path);
    if (held && this.byPath.delete(path)) this.account.release(held.bytes);
    return held;
  }
}
