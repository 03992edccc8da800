import type { Outgoing } from "@effuse/host";
import type { Write } from "./batches.js";
import type { SharedWrites } from "./shared-writes.js";

/**
 * Messages of this turn, in order, for all the sessions that were sent the same ones. The first session to be sent
 * a message lengthens the trail, and the others only step along it. One that is sent something else turns off
 * onto a fork. So a broadcast costs no memory for each session, and those that can share a write are known.
 */
export class Trail {
  /** How many of the messages more than one session has been sent. */
  private sharedLength = 0;
  /** The latest fork at each place. That is enough, as a message reaches all its sessions before the next is made. */
  private forks: Trail[] | undefined = undefined;
  private writes: { length: number; canInflate: boolean; write: Write }[] | undefined = undefined;

  constructor(readonly messages: Outgoing[] = []) {}

  /** The trail on which `message` follows the first `length` of these. */
  step(length: number, message: Outgoing): Trail {
    const { messages } = this;
    if (length === messages.length) messages.push(message);
    else if (messages[length] === message) this.sharedLength = length + 1;
    else return this.fork(length, message);
    return this;
  }

  /** The write for the first `length` messages. If others are due it too, it is made once and kept for them. */
  writeOf(length: number, canInflate: boolean, shared: SharedWrites): Write {
    if (length > this.sharedLength) {
      const batch = shared.frame(this.messages, length, canInflate);
      return { batch, chunks: batch.pieces };
    }
    this.writes ??= [];
    for (const known of this.writes)
      if (known.length === length && known.canInflate === canInflate) return known.write;
    const write = shared.share(shared.frame(this.messages, length, canInflate));
    this.writes.push({ length, canInflate, write });
    return write;
  }

  private fork(length: number, message: Outgoing): Trail {
    this.forks ??= [];
    if (this.forks[length]?.messages[length] !== message)
      this.forks[length] = new Trail(this.messages.slice(0, length));
    return this.forks[length].step(length, message);
  }
}
