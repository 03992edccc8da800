import { EffuseError, InvalidDataError, InvalidScriptError, textDecoder } from "@effuse/errors";
import {
  type Commit,
  finish,
  type Host,
  MemoryStore,
  type Operation,
  type Payer,
  type Steps,
} from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import { type Printable, printing } from "./encoding.js";
import { guarded } from "./guarded.js";

/** One of the two security stores, as a {@link StoredScript} needs to know it. */
export interface ScriptKind<Value> {
  /** The name of its collection. */
  readonly name: string;
  /** What is in force until something is stored. */
  readonly empty: Value;
  /** What another node has written is read in slices, if it is larger than this. */
  readonly readAtOnceBytes: number;
  /** Reads what a value printed. */
  restoring(text: string, current: Value): Steps<Value>;
  /** Hears of each value as it comes into force. */
  changed?(value: Value): void;
  /** Brings everything on this node into line with the value in force. */
  spreading?(): Steps;
}

/** What makes the next value of a store. */
export interface Change<Value> {
  /** It may wait, so it runs outside the commit, and runs again if another node wrote meanwhile. */
  applying(current: Value): Steps<Value>;
  /** The session that asks for it. Only a session's changes are held to `maxSecurityStoreBytes`. */
  readonly session?: Payer;
  /** The most bytes that it can add. */
  readonly mostGrowth?: number;
  /** Runs before each step, and gives the change up by throwing. */
  check?(): void;
}

interface Version<Value> {
  /** How many times the store has been written. That count is the same on every node. */
  readonly generation: number;
  /** The size of its file, or a bound on that which is within the limit. */
  readonly size: number;
  readonly value: Value;
}

/** A version on its way to or from the host's store. One from there has only its `text`, until that is read. */
interface Entry<Value> extends Omit<Version<Value>, "value"> {
  readonly value?: Value;
  readonly text?: string;
  readonly bytes?: Uint8Array;
}

const KEY = "store";
// The stored form is this comment and then the script, in UTF-8, so a record is also a valid store file.
const HEADER = /^# format 1, generation (\d+)\n/;
const headerOf = (generation: number): string => `# format 1, generation ${generation}\n`;
const MAX_TRIES = 20;
const CATCH_UP_MS = 10_000;

/**
 * A security store that changes only through the host's store, so that it is kept and shared as topics are. A store
 * may be large and sessions many, so on each node a version goes through three stages:
 *
 * | It is    | Once                           | And then                                            |
 * | -------- | ------------------------------ | --------------------------------------------------- |
 * | stored   | the host's store has applied it | logins and changes wait for it                     |
 * | in force | its text has been read         | every check is judged by it                         |
 * | spread   | each session has been told     | the change is answered, when this holds on all nodes |
 */
export class StoredScript<Value extends Printable> {
  private stored: Entry<Value> | undefined;
  private inForce: Version<Value>;
  private spreadGeneration = 0;
  /** While a version is being read. It never rejects. */
  reading: Promise<void> | undefined;
  private isSpreading = false;
  private hasStarted = false;
  private lastUpdate: Promise<unknown> = Promise.resolve();
  private readonly waiters = new Set<{ generation: number; finish(): void }>();
  private readonly commit: Commit<Entry<Value>>;
  private readonly catchUp: Operation<number, void>;

  constructor(
    private readonly host: Host,
    private readonly kind: ScriptKind<Value>,
  ) {
    this.inForce = { generation: 0, size: 0, value: kind.empty };
    this.commit = host.store.attach<Entry<Value>>({
      name: kind.name,
      current: () => this.stored,
      apply: (_key, entry) => entry && this.apply(entry),
      encode: ({ bytes }) => bytes as Uint8Array,
      decode: (bytes) => this.decode(bytes),
    });
    this.catchUp = host.cluster.operation(`${kind.name}-catch-up`, (generation) => this.reach(generation));
    host.events.add("started", () => {
      this.hasStarted = true;
    });
    host.events.add("stopping", () => this.release(Infinity));
  }

  get name(): string {
    return this.kind.name;
  }

  get value(): Value {
    return this.inForce.value;
  }

  /** Whether nothing has ever been stored. */
  get isEmpty(): boolean {
    return this.stored === undefined;
  }

  /** Stores a first value. Gives false if there was one, perhaps from a node that started at the same time. */
  async fill(value: Value): Promise<boolean> {
    return this.write(await this.host.scheduler.run(this.entryOf(1, value)));
  }

  /** Stores a value in the place of whatever is there. */
  replace(value: Value): Promise<void> {
    return this.update({
      *applying() {
        yield;
        return value;
      },
    });
  }

  /** Stores what `change` makes of the current value, and finishes once that has spread on every node. */
  async update(change: Change<Value>): Promise<void> {
    const written = this.lastUpdate.then(() => this.writeUntilStored(change));
    this.lastUpdate = written.catch(() => {});
    const generation = await written;
    try {
      await this.catchUp.everywhere(generation);
    } catch (error) {
      // The change is stored, so failing the request would tell its caller a lie.
      this.host.log.warn({ err: error, store: this.name }, "not every node confirmed a store update");
    }
  }

  /** Does all that {@link update} does before it stores anything, and fails as that would. */
  async rehearse(change: Change<Value>): Promise<void> {
    await this.prepare(change);
  }

  private async prepare(change: Change<Value>): Promise<Entry<Value>> {
    const { session, check = () => {} } = change;
    await this.reading;
    return this.host.scheduler.run(guarded(this.preparing(change), check), { session });
  }

  private async writeUntilStored(change: Change<Value>): Promise<number> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const entry = await this.prepare(change);
      if (await this.write(entry, change.session)) return entry.generation;
    }
    throw new EffuseError(
      "COMMUNICATION_FAILURE",
      `Other servers kept changing the ${this.name} store, so the script was not applied; send it again`,
    );
  }

  private *preparing({ applying, session, mostGrowth = Infinity }: Change<Value>): Steps<Entry<Value>> {
    const base = this.inForce;
    const generation = base.generation + 1;
    const value = yield* applying(base.value);
    const most = this.host.limits.maxSecurityStoreBytes;
    // A store in memory needs no bytes, so there a version is printed only when it could be too large.
    const bound = base.size + mostGrowth;
    if (this.host.store instanceof MemoryStore && bound <= most) return { generation, size: bound, value };
    const entry = yield* this.entryOf(generation, value);
    // One that is too large already may still be changed, as long as it does not grow.
    if (!session || entry.size <= Math.max(most, base.size)) return entry;
    const message = `the ${this.name} store would grow to ${entry.size} bytes; maxSecurityStoreBytes is ${most}`;
    throw new InvalidScriptError([{ message, line: 0, column: 0 }]);
  }

  private *entryOf(generation: number, value: Value): Steps<Entry<Value>> {
    const header = headerOf(generation);
    const bytes = yield* printing(value, header);
    return { generation, size: bytes.length - header.length, value, bytes };
  }

  /** Stores an entry, if it follows the one that is there. Either way, it waits for what is there to spread. */
  private async write(entry: Entry<Value>, payer?: Payer): Promise<boolean> {
    // The commit may decide more than once, and its last decision is the one that counts.
    let found = 0;
    await this.commit(
      KEY,
      (current) => {
        found = current?.generation ?? 0;
        return found + 1 === entry.generation ? entry : current;
      },
      payer,
    );
    const isStored = found + 1 === entry.generation;
    await this.reach(isStored ? entry.generation : found);
    return isStored;
  }

  private decode(bytes: Uint8Array): Entry<Value> {
    const text = textDecoder("utf-8", { fatal: true }).decode(bytes);
    const header = HEADER.exec(text);
    if (!header) throw new InvalidDataError(`The ${this.name} store is damaged, or from a newer release`);
    const entry = { generation: Number(header[1]), size: bytes.length - header[0].length };
    if (this.hasStarted && bytes.length > this.kind.readAtOnceBytes) return { ...entry, text };
    return { ...entry, value: finish(this.kind.restoring(text, this.value)) };
  }

  private apply({ generation, size, value, text }: Entry<Value>): void {
    this.stored = { generation, size, text };
    if (value) this.putInForce({ generation, size, value });
    else this.reading ??= this.read();
  }

  private async read(): Promise<void> {
    // This is called in the middle of a commit.
    await undefined;
    while (this.stored?.text !== undefined) {
      const { generation, size, text } = this.stored;
      this.stored = { generation, size };
      try {
        const value = await this.host.scheduler.run(this.kind.restoring(text, this.value));
        if (generation > this.inForce.generation) this.putInForce({ generation, size, value });
      } catch (error) {
        if (!this.host.draining)
          this.host.log.error({ err: error, store: this.name }, "cannot read a store update");
        this.release(generation);
      }
    }
    this.reading = undefined;
  }

  private putInForce(version: Version<Value>): void {
    this.inForce = version;
    this.kind.changed?.(version.value);
    if (this.isSpreading) return;
    this.isSpreading = true;
    this.host.inBackground(() => this.host.scheduler.run(this.spreading()));
  }

  private *spreading(): Steps {
    try {
      while (this.spreadGeneration < this.inForce.generation) {
        const { generation } = this.inForce;
        yield* this.kind.spreading?.() ?? [];
        this.spreadGeneration = generation;
        this.release(generation);
      }
    } finally {
      this.isSpreading = false;
    }
  }

  private release(generation: number): void {
    for (const waiter of this.waiters) if (waiter.generation <= generation) waiter.finish();
  }

  /** Waits until a generation has spread on this node. It does not wait for ever for one to arrive. */
  private reach(generation: number): Eventually<void> {
    if (generation <= this.spreadGeneration) return;
    return new Promise((resolve) => {
      const finish = (): void => {
        cancel();
        this.waiters.delete(waiter);
        resolve();
      };
      const cancel = this.host.clock.after(CATCH_UP_MS, () => {
        if (generation <= (this.stored?.generation ?? 0) && (this.reading || this.isSpreading)) return;
        this.host.log.warn({ store: this.name, generation }, "this node is behind the store");
        finish();
      });
      const waiter = { generation, finish };
      this.waiters.add(waiter);
    });
  }
}
