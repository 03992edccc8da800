import { InvalidDataError } from "@effuse/errors";
import { decode, encode } from "@effuse/protocol";
import { bytes, list, struct, text, u8, v64 } from "@effuse/protocol/server";

// docs/storage-formats.md describes all of this. Every later release must read it.
const FORMAT = 1;
export const DESCRIPTION = `Effuse store, format ${FORMAT}`;

export const SUBJECTS = { batch: "store.batch", part: "store.part", checkpoint: "store.checkpoint" } as const;

/** The collection that has a record for each node of the cluster. */
export const NODES = "nodes";

/** A check changes nothing: it confirms that a refusal, or a commit without effect, saw the latest record. */
export const Kind = { check: 0, remove: 1, put: 2, putTransient: 3 } as const;

/** One step of a batch, or one record of a checkpoint. */
export interface Entry {
  readonly kind: number;
  readonly collection: string;
  readonly key: string;
  /** In a batch, the revision that the key had when this was decided, or 0. In a checkpoint, the record's own. */
  readonly revision: number;
  readonly history: number;
  readonly bytes: Uint8Array;
}

/** Visits an entry that has taken effect. */
export type Visit = (entry: Entry, revision: number) => void;

export const BATCH_ENTRIES = 4096;
/** Entries are packed into messages up to this size. One that is larger has a message to itself. */
export const MESSAGE_BYTES = 256 * 1024;

/** A revision is a place in the log, so every node gives a change the same one without being told. */
export const revisionAt = (sequence: number, offset: number): number => sequence * BATCH_ENTRIES + offset;

/** At least the encoded size of an entry. */
export const sizeOf = ({ collection, key, bytes }: Pick<Entry, "collection" | "key" | "bytes">): number =>
  28 + collection.length + Buffer.byteLength(key) + bytes.length;

const message = struct({
  format: u8,
  entries: list(struct({ kind: u8, collection: text, key: text, revision: v64, history: v64, bytes })),
});

export const encodeEntries = (entries: readonly Entry[]): Uint8Array =>
  encode(message, { format: FORMAT, entries });

export function decodeEntries(data: Uint8Array): readonly Entry[] {
  if (data[0] !== FORMAT) throw new InvalidDataError(`It has a message in format ${data[0]}, not ${FORMAT}`);
  return decode(message, data).entries;
}
