import { deflateSync } from "node:zlib";
import { monotonicNow, systemClock } from "@effuse/wire";

// Below the first size, zlib's fixed cost outweighs the saving. Above the second, it stalls every session.
const FROM_BYTES = 2048;
const UP_TO_BYTES = 1024 * 1024;
const SAMPLE_BYTES = 4096;
// A turn starts on no payload once it has had this much.
const TURN_BYTES = 4 * 1024 * 1024;
const TURN_MS = 20;
// The longest payload for each level. Text with few letters takes a hundred times as long at level 9 as at level 1.
const LONGEST_BY_LEVEL = [0, 1024, 512, 256, 256, 256, 128, 64, 16, 16].map((kibibytes) => kibibytes * 1024);

function deflateIfWorthwhile(payload: Uint8Array, level: number): Uint8Array | undefined {
  // A sample spares large payloads that are already dense, such as images.
  if (payload.length > 4 * SAMPLE_BYTES && !deflateIfWorthwhile(payload.subarray(0, SAMPLE_BYTES), 1))
    return undefined;
  const deflated = deflateSync(payload, { level });
  return deflated.length < payload.length * 0.9 ? deflated : undefined;
}

/** Compresses as much as fits in a turn. The rest is sent as it is. */
export class Compressor {
  private spentBytes = 0;
  private spentMs = 0;

  takes({ length }: Uint8Array): boolean {
    return (
      length >= FROM_BYTES && length <= UP_TO_BYTES && this.spentBytes < TURN_BYTES && this.spentMs < TURN_MS
    );
  }

  /** Gives nothing if it would save too little. */
  deflate(payload: Uint8Array, level: number): Uint8Array | undefined {
    const start = monotonicNow(systemClock);
    const affordable = LONGEST_BY_LEVEL.findLastIndex((longest) => payload.length <= longest);
    const deflated = deflateIfWorthwhile(payload, Math.min(level, affordable));
    this.spentBytes += payload.length;
    this.spentMs += monotonicNow(systemClock) - start;
    return deflated;
  }

  endTurn(): void {
    this.spentBytes = this.spentMs = 0;
  }
}
