import { randomHalfId } from "@effuse/host";
import type { Bus } from "./bus.js";
import {
  decodeEntries,
  type Entry,
  encodeEntries,
  MESSAGE_BYTES,
  revisionAt,
  SUBJECTS,
  sizeOf,
  type Visit,
} from "./format.js";
import { readRange, type Stored } from "./stream-reader.js";

/** A copy of the records that were kept at one place in the log, which makes the log before it needless. */
export interface Checkpoint {
  /** The last message that it accounts for. */
  readonly position: number;
  /** The last token of its parts' subject. */
  readonly id: string;
  readonly parts: number;
  /** The sequence of its last part. */
  readonly last: number;
  readonly bytes: number;
  /** The sequence of the message that announced it. It is not in that message. */
  readonly sequence: number;
}

export const NO_CHECKPOINT: Checkpoint = { position: 0, id: "", parts: 0, last: 0, bytes: 0, sequence: 0 };

export const decodeCheckpoint = ({ data, sequence }: Pick<Stored, "data" | "sequence">): Checkpoint => ({
  ...JSON.parse(Buffer.from(data).toString()),
  sequence,
});

export async function latestCheckpoint(bus: Bus): Promise<Checkpoint> {
  const last_by_subj = bus.subject(SUBJECTS.checkpoint);
  const message = await bus.manager.streams.getMessage(bus.streamName("store"), { last_by_subj });
  return message ? decodeCheckpoint({ data: message.data, sequence: message.seq }) : NO_CHECKPOINT;
}

/** Visits a checkpoint's records, oldest first. */
export async function readCheckpoint(bus: Bus, checkpoint: Checkpoint, visit: Visit): Promise<void> {
  const subject = bus.subject(`${SUBJECTS.part}.${checkpoint.id}`);
  let parts = 0;
  await readRange(bus, { first: checkpoint.position + 1, last: checkpoint.last, subject }, ({ data }) => {
    parts++;
    for (const entry of decodeEntries(data)) visit(entry, entry.revision);
  });
  if (parts !== checkpoint.parts) throw new Error("part of its checkpoint is missing");
}

/**
 * Writes the checkpoint after `previous`. A node holds records, not their bytes or their history, so this reads
 * the last checkpoint and the log since, and copies the `kept` revisions. If it fails, its parts stay until the
 * log around them is dropped, because readers take a hole in the stream for a loss.
 */
export async function writeCheckpoint(
  bus: Bus,
  previous: Checkpoint,
  position: number,
  kept: readonly number[],
): Promise<void> {
  const parts = new Parts(bus);
  let copied = 0;
  const copy: Visit = (entry, revision) => {
    if (revision !== kept[copied]) return;
    copied++;
    parts.add({ ...entry, revision });
  };
  await readCheckpoint(bus, previous, copy);
  const batchSubject = bus.subject(SUBJECTS.batch);
  await readRange(bus, { first: previous.position + 1, last: position }, ({ subject, sequence, data }) => {
    if (subject !== batchSubject || kept[copied] >= revisionAt(sequence + 1, 0)) return;
    for (const [offset, entry] of decodeEntries(data).entries()) copy(entry, revisionAt(sequence, offset));
  });
  if (copied !== kept.length) throw new Error(`revision ${kept[copied]} is missing from the stream`);
  await parts.finish();
  const { id, count, last, bytes } = parts;
  // The condition stops a node that was paused from announcing a checkpoint whose log has since been dropped.
  await bus.jetstream.publish(
    bus.subject(SUBJECTS.checkpoint),
    JSON.stringify({ position, id, parts: count, last, bytes }),
    { expect: { lastSubjectSequence: previous.sequence } },
  );
}

/** The messages of one checkpoint. They go one at a time, so that commits are never queued behind many. */
class Parts {
  readonly id = randomHalfId();
  count = 0;
  last = 0;
  bytes = 0;
  private readonly subject: string;
  private entries: Entry[] = [];
  private size = 0;
  private sent: Promise<void> = Promise.resolve();

  constructor(private readonly bus: Bus) {
    this.subject = bus.subject(`${SUBJECTS.part}.${this.id}`);
  }

  add(entry: Entry): void {
    const size = sizeOf(entry);
    if (this.size + size > Math.min(MESSAGE_BYTES, this.bus.room)) this.send();
    this.entries.push(entry);
    this.size += size;
  }

  finish(): Promise<void> {
    this.send();
    return this.sent;
  }

  private send(): void {
    if (this.entries.length === 0) return;
    const data = encodeEntries(this.entries);
    [this.entries, this.size] = [[], 0];
    this.count++;
    this.bytes += data.length;
    this.sent = this.sent.then(async () => {
      this.last = (await this.bus.jetstream.publish(this.subject, data, { timeout: 10_000 })).seq;
    });
    this.sent.catch(() => {});
  }
}
