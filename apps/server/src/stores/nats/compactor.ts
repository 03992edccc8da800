import { Slicer } from "../slicer.js";
import { type Bus, TICK_MS } from "./bus.js";
import { writeCheckpoint } from "./checkpoint.js";
import type { Replica } from "./replica.js";

const LEAST_BACKLOG_BYTES = 16 * 1024 * 1024;
const RETRY_TICKS = 1000 / TICK_MS;
const LONGEST_RETRY_TICKS = 600_000 / TICK_MS;

/** What compaction needs to know of the other nodes. */
export interface Readers {
  /** Whether it is this node's job. Two that both think so waste work, and do no harm. */
  isMyJob(): boolean;
  /** Whether every node has read as far as this one, and none is still loading. */
  haveCaughtUp(): Promise<boolean>;
}

/**
 * Keeps the log from growing for ever. A checkpoint is due when the log has grown by the size of the last one,
 * so checkpoints never cost much more than the writes that caused them.
 */
export class Compactor {
  private busy = false;
  private restTicks = 0;
  private failures = 0;
  private droppedUpTo = 0;

  constructor(
    private readonly bus: Bus,
    private readonly replica: Replica,
    private readonly readers: Readers,
  ) {
    bus.events.add("tick", () => void this.tick());
  }

  private async tick(): Promise<void> {
    if (this.busy || this.restTicks-- > 0 || !this.readers.isMyJob()) return;
    const { bus, replica } = this;
    const { checkpoint } = replica;
    this.busy = true;
    try {
      if (checkpoint.position > this.droppedUpTo && (await this.readers.haveCaughtUp())) {
        await bus.manager.streams.purge(bus.streamName("store"), { seq: checkpoint.position });
        this.droppedUpTo = checkpoint.position;
      } else if (replica.backlogBytes > Math.max(LEAST_BACKLOG_BYTES, checkpoint.bytes)) {
        const { position, listing } = await replica.betweenBatches(() => ({
          position: replica.position,
          listing: replica.ledger.index.snapshot(),
        }));
        await writeCheckpoint(bus, checkpoint, position, await new Slicer().run(listing));
        // Until its announcement is read back, the backlog would call for another.
        replica.backlogBytes = 0;
        this.failures = 0;
      }
    } catch (error) {
      if (bus.connected) bus.log.warn({ err: error }, "cannot compact the store in NATS");
      this.restTicks = Math.min(RETRY_TICKS * 2 ** this.failures++, LONGEST_RETRY_TICKS);
    }
    this.busy = false;
  }
}
