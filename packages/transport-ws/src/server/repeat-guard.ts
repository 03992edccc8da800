import { MessageType, Reader } from "@effuse/protocol";

// The stock client resends at most this many messages.
const RESEND_WINDOW = 256;

/**
 * After resuming, the stock client sends some of its unconfirmed requests twice (A B C goes as A C C).
 * A repeat must be counted, but not carried out.
 */
export class RepeatGuard {
  private highestCid = 0;
  private highestBeforeResuming = 0;
  private watchFor = 0;
  private seen: Set<number> | undefined;

  resumed(): void {
    this.highestBeforeResuming = this.highestCid;
    this.watchFor = RESEND_WINDOW;
    this.seen = new Set();
  }

  isRepeat(message: Uint8Array): boolean {
    const { seen } = this;
    if (seen && --this.watchFor === 0) this.seen = undefined;
    const cid = requestCidOf(message);
    if (cid === 0) return false;
    if (seen && (cid <= this.highestBeforeResuming || seen.has(cid))) return true;
    seen?.add(cid);
    this.highestCid = Math.max(this.highestCid, cid);
    return false;
  }
}

/** Zero for anything but a request that wants an answer. */
function requestCidOf(message: Uint8Array): number {
  if (message[0] !== MessageType.request) return 0;
  try {
    const input = new Reader(message, 1);
    input.v32();
    return input.v64();
  } catch {
    // The session will find it malformed, and say so.
    return 0;
  }
}
