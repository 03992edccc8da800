import { EffuseError, InvalidDataError } from "@effuse/errors";
import type { Commit, Host, Operation } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";

/** A store, and how many times it has been written. That count is the same on every node. */
interface Version<Value> {
  readonly generation: number;
  readonly value: Value;
}

/** One of the two security stores, as a {@link StoredScript} needs to know it. */
export interface ScriptKind<Value> {
  /** The name of its collection. */
  readonly name: string;
  /** What is in force until something is stored. */
  readonly empty: Value;
  /** Reads what `String(value)` wrote. */
  restore(script: string): Value;
  changed?(): void;
}

const KEY = "store";
// The stored form is this comment and then the script, in UTF-8, so a record is also a valid store file.
const HEADER = /^# format 1, generation (\d+)\n/;
const MAX_TRIES = 20;
const CATCH_UP_MS = 10_000;

/** A security store that changes only through the host's store, so that it is kept and shared as topics are. */
export class StoredScript<Value extends object> {
  private version: Version<Value> | undefined;
  private lastUpdate: Promise<unknown> = Promise.resolve();
  private readonly waiters = new Set<{ generation: number; finish(): void }>();
  private readonly commit: Commit<Version<Value>>;
  private readonly catchUp: Operation<number, void>;

  constructor(
    private readonly host: Host,
    private readonly kind: ScriptKind<Value>,
  ) {
    this.commit = host.store.attach<Version<Value>>({
      name: kind.name,
      current: () => this.version,
      apply: (_key, version) => this.apply(version),
      encode: ({ generation, value }) => Buffer.from(`# format 1, generation ${generation}\n${value}`),
      decode(bytes) {
        const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
        const header = HEADER.exec(text);
        if (!header) throw new InvalidDataError(`The ${kind.name} store is damaged, or from a newer release`);
        return { generation: Number(header[1]), value: kind.restore(text) };
      },
    });
    this.catchUp = host.cluster.operation(`${kind.name}-catch-up`, (generation) => this.reach(generation));
    host.events.add("stopping", () => {
      for (const waiter of this.waiters) waiter.finish();
    });
  }

  get value(): Value {
    return this.version?.value ?? this.kind.empty;
  }

  /** Whether nothing has ever been stored. */
  get isEmpty(): boolean {
    return this.version === undefined;
  }

  /** Stores a first value. Gives false if there was one, perhaps from a node that started at the same time. */
  async fill(value: Value): Promise<boolean> {
    const { stored } = await this.write(0, value);
    return stored;
  }

  /**
   * Stores what `change` makes of the current value, and finishes once that is in force on every node.
   * `change` may wait, so it runs outside the commit, and runs again if another node wrote meanwhile.
   */
  async update(change: (current: Value) => Eventually<Value>): Promise<void> {
    const written = this.lastUpdate.then(() => this.writeUntilStored(change));
    this.lastUpdate = written.catch(() => {});
    const generation = await written;
    try {
      await this.catchUp.everywhere(generation);
    } catch (error) {
      // The change is stored, so failing the request would tell its caller a lie.
      this.host.log.warn({ err: error, store: this.kind.name }, "not every node confirmed a store update");
    }
  }

  private async writeUntilStored(change: (current: Value) => Eventually<Value>): Promise<number> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const base = this.version?.generation ?? 0;
      const { stored, generation } = await this.write(base, await change(this.value));
      if (stored) return generation;
    }
    throw new EffuseError(
      "COMMUNICATION_FAILURE",
      `Other servers kept changing the ${this.kind.name} store, so the script was not applied; send it again`,
    );
  }

  /** Stores `value` if the store is still at generation `base`. Either way, it waits for what is there to apply. */
  private async write(base: number, value: Value): Promise<{ stored: boolean; generation: number }> {
    // The commit may decide more than once, and its last decision is the one that counts.
    let found = base;
    await this.commit(KEY, (current) => {
      found = current?.generation ?? 0;
      return found === base ? { generation: base + 1, value } : current;
    });
    const generation = found === base ? base + 1 : found;
    return andThen(this.reach(generation), () => ({ stored: found === base, generation }));
  }

  private apply(version: Version<Value> | undefined): void {
    this.version = version;
    this.kind.changed?.();
    for (const waiter of this.waiters) if (waiter.generation <= (version?.generation ?? 0)) waiter.finish();
  }

  /** Waits until this node has applied a generation, but not for ever. */
  private reach(generation: number): Eventually<void> {
    if (generation <= (this.version?.generation ?? 0)) return;
    return new Promise((resolve) => {
      const finish = (): void => {
        cancel();
        this.waiters.delete(waiter);
        resolve();
      };
      const cancel = this.host.clock.after(CATCH_UP_MS, () => {
        this.host.log.warn({ store: this.kind.name, generation }, "this node is behind the store");
        finish();
      });
      const waiter = { generation, finish };
      this.waiters.add(waiter);
    });
  }
}
