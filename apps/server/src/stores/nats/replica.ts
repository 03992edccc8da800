import type { Collection, Steps } from "@effuse/host";
import { Listeners } from "@effuse/protocol";
import { sleep } from "@effuse/wire";
import { ConfigurationError } from "../../options/config-error.js";
import { Slicer } from "../slicer.js";
import { type Bus, isMissingStream, TICK_MS } from "./bus.js";
import { type Follower, readToEnd } from "./catch-up.js";
import {
  type Checkpoint,
  decodeCheckpoint,
  latestCheckpoint,
  NO_CHECKPOINT,
  readCheckpoint,
} from "./checkpoint.js";
import { DESCRIPTION, decodeEntries, type Entry, Kind, revisionAt, SUBJECTS } from "./format.js";
import { Ledger } from "./ledger.js";
import { readRange, type Stored, StreamReader } from "./stream-reader.js";

const LOAD_TRIES = 5;
const STALLED_MS = 5000;
// A new leader may report a short stream for a moment.
const SHORT_STREAM_TRIES = 12;

/** A batch as the log has judged it. Its first `accepted` entries took effect. */
export interface Verdict {
  readonly entries: readonly Entry[];
  readonly accepted: number;
  readonly sequence: number;
  readonly data: Uint8Array;
}

/** This node's copy of the store: it loads the stream, and then follows it. */
export class Replica implements Follower {
  ledger = new Ledger();
  position = 0;
  /** The last message that sessions may have seen any of. It is ahead of `position` while that is being applied. */
  begun = 0;
  checkpoint: Checkpoint = NO_CHECKPOINT;
  /** Roughly what the stream has grown by since the checkpoint. */
  backlogBytes = 0;
  /** Set while it is not known that the stream still continues this copy. */
  problem: string | undefined;
  /** Gives the steps that apply a batch, if it is to do that itself, as the writer does with its own. */
  intercept: (verdict: Verdict) => Steps | undefined = () => undefined;
  readonly events: Listeners<{ advanced: []; diverged: [reason: string] }>;
  private time = "";
  private reader: StreamReader | undefined;
  private stopped = false;
  /** While a batch is being applied: what is to run once it has been. */
  private afterBatch: (() => void)[] | undefined;

  constructor(
    private readonly bus: Bus,
    private readonly collections: ReadonlyMap<string, Collection<unknown>>,
  ) {
    this.events = new Listeners((error) => bus.log.error({ err: error }, "store listener failed"));
    bus.events.add("disconnected", () => {
      this.problem ??= "this node is catching up with NATS";
    });
  }

  /** Applies what is stored and starts to follow. Gives the records found that are not persistent. */
  async open(): Promise<Entry[]> {
    const name = this.bus.streamName("store");
    const subjects = [this.bus.subject("store.>")];
    const { config } = await this.bus.ensureStream({ name, subjects, description: DESCRIPTION });
    if (config.description !== DESCRIPTION) {
      throw new ConfigurationError(
        `The NATS stream ${name} is described as ${JSON.stringify(config.description ?? "")}, and this release ` +
          `reads "${DESCRIPTION}". Upgrade Effuse, or choose another --cluster-name`,
      );
    }
    let transient: Entry[];
    try {
      // A large store takes longer than a lease, which must be renewed meanwhile.
      transient = await new Slicer().run(this.restoring(await this.loadWithRetries()));
    } catch (cause) {
      throw new ConfigurationError(`Cannot read the NATS stream ${name}: ${(cause as Error).message}`, {
        cause,
      });
    }
    void this.follow();
    // What was written during the load, so that this node's first write does not have to wait behind it.
    await readToEnd(this, STALLED_MS);
    return transient;
  }

  get behind(): boolean {
    return this.reader?.behind ?? false;
  }

  /**
   * Runs `work` when the ledger, the position and the collections agree. While a batch is being applied, the ledger
   * is ahead, and a commit decided then would claim to have seen records that it had not.
   */
  betweenBatches<Result>(work: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      const run = (): void => {
        try {
          resolve(work());
        } catch (error) {
          reject(error);
        }
      };
      if (this.afterBatch) this.afterBatch.push(run);
      else run();
    });
  }

  latest({ collection, key }: Pick<Entry, "collection" | "key">): number {
    return this.ledger.index.latest(collection, key);
  }

  async lastStored(): Promise<number> {
    const { state } = await this.bus.manager.streams.info(this.bus.streamName("store"));
    return state.last_seq;
  }

  stop(): void {
    this.stopped = true;
    this.reader?.stop();
  }

  private async loadWithRetries(): Promise<Entry[]> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.load();
      } catch (error) {
        if (tries === LOAD_TRIES) throw error;
        await sleep(tries * TICK_MS);
      }
    }
  }

  /** The records in the stream, oldest first, each with its own revision. */
  private async load(): Promise<Entry[]> {
    const { bus } = this;
    const found: Entry[] = [];
    const ledger = new Ledger();
    this.ledger = ledger;
    this.checkpoint = await latestCheckpoint(bus);
    this.backlogBytes = 0;
    await readCheckpoint(bus, this.checkpoint, (entry, revision) => {
      ledger.enter(entry, revision);
      found.push(entry);
    });
    await readRange(
      bus,
      { first: this.checkpoint.position + 1, last: await this.lastStored() },
      (message) => {
        const verdict = this.read(message);
        for (const [offset, entry] of verdict?.entries.slice(0, verdict.accepted).entries() ?? [])
          found.push({ ...entry, revision: revisionAt(message.sequence, offset) });
        this.moveTo(message);
      },
    );
    return found;
  }

  /** Applies those of the records that are kept, and gives the ones that are not persistent. */
  private *restoring(found: readonly Entry[]): Steps<Entry[]> {
    const transient: Entry[] = [];
    for (const entry of found) {
      const { kind, collection, key, revision } = entry;
      if (kind >= Kind.put && this.ledger.index.has(collection, key, revision)) this.apply(entry, revision);
      if (kind === Kind.putTransient && revision === this.latest(entry)) transient.push(entry);
      yield;
    }
    return transient;
  }

  private read(message: Stored): Verdict | undefined {
    const { subject, sequence, data } = message;
    let verdict: Verdict | undefined;
    this.begun = sequence;
    if (subject === this.bus.subject(SUBJECTS.batch)) {
      const entries = decodeEntries(data);
      verdict = { entries, accepted: this.ledger.judge(entries, sequence), sequence, data };
      this.backlogBytes += data.length + subject.length;
    } else if (subject === this.bus.subject(SUBJECTS.checkpoint)) {
      this.checkpoint = decodeCheckpoint(message);
      this.backlogBytes = 0;
    }
    return verdict;
  }

  private moveTo({ sequence, time }: Stored): void {
    this.position = sequence;
    this.time = time;
  }

  private apply({ kind, collection: name, key, bytes }: Entry, revision: number): void {
    // A collection that this release does not know is still kept in checkpoints.
    const collection = this.collections.get(name);
    if (!collection || kind === Kind.check) return;
    collection.apply(key, kind === Kind.remove ? undefined : collection.decode(bytes, key), revision);
  }

  private async follow(): Promise<void> {
    let shortTries = 0;
    for (let isFirst = true; !this.stopped; isFirst = false) {
      try {
        if (!isFirst) {
          await sleep(TICK_MS / 2);
          if (!this.bus.connected) continue;
          shortTries = (await this.lastStored()) < this.position ? shortTries + 1 : 0;
          if (shortTries > 0) this.problem = "NATS has less than this node has read";
          if (shortTries === SHORT_STREAM_TRIES) this.diverge("NATS has lost writes that this node had read");
          if (shortTries > 0 || this.stopped) continue;
        }
        // The last message is read again, to see that it is still the same one.
        this.reader = new StreamReader(this.bus, this.position, (message) => this.receive(message));
        await this.reader.ended;
      } catch (error) {
        // Making it anew would throw away the only copy: the one in memory.
        if (isMissingStream(error)) this.problem = "the store's stream is missing from NATS";
        this.bus.log.debug({ err: error }, "reading the store from NATS was interrupted");
      }
    }
  }

  private *receive(message: Stored): Steps {
    const { sequence } = message;
    if (sequence < this.position) return;
    if (sequence > this.position + 1) this.diverge("NATS no longer has the writes that this node missed");
    else if (sequence === this.position && message.time !== this.time)
      this.diverge("NATS has lost writes that this node had read");
    else {
      this.problem = undefined;
      if (sequence > this.position) yield* this.advance(message);
    }
  }

  private *advance(message: Stored): Steps {
    const waiting: (() => void)[] = [];
    this.afterBatch = waiting;
    try {
      const verdict = this.read(message);
      if (verdict) yield* this.intercept(verdict) ?? this.applying(verdict);
      this.moveTo(message);
      this.events.emit("advanced");
    } catch (error) {
      this.diverge(`this node cannot read message ${message.sequence}: ${(error as Error).message}`);
    }
    this.afterBatch = undefined;
    for (const run of waiting) run();
  }

  private *applying({ entries, accepted, sequence }: Verdict): Steps {
    for (let offset = 0; offset < accepted; offset++)
      yield void this.apply(entries[offset], revisionAt(sequence, offset));
  }

  private diverge(reason: string): void {
    this.stop();
    this.events.emit("diverged", reason);
  }
}
