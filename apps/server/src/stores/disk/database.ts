import type { Log } from "@effuse/host";
import { type Cancel, sleep, systemClock } from "@effuse/wire";
import { refusal, unknownOutcome } from "../commit-queue.js";
import { turnEnded } from "../slicer.js";
import { Folder } from "./folder.js";
import { EMPTY, encodeHeader, HEADER_KEY, type Header, pack, sameHeader, unpack } from "./format.js";
import { type Keeper, KeeperCrash } from "./keeper.js";

/** A batch is copied several times on its way to the disk. Above this size, the copies get turns of their own. */
export const LARGE_BYTES = 4 * 1024 * 1024;
const READ_BYTES = 1024 * 1024;
// Every failure costs a new keeper, so a full disk must not be tried in a tight loop.
const PAUSE_AFTER_FAILURE_MS = 200;
const PROBE_PERIOD_MS = 2000;
// Enough that a disk which takes it has room for more than a few commits.
const PROBE_BYTES = 256 * 1024;
const PROBE_KEY = 2 ** 48 - 1;

/** Checked entries by revision, written in atomic batches, on a disk that may fail and recover. */
export class Database {
  /** Why the last write failed, until one succeeds. */
  problem: string | undefined;
  header: Header = EMPTY;
  private readonly folder: Folder;
  private keeper: Keeper | undefined;
  /** A keeper that has failed is not trusted again, but holds the folder until there is another. */
  private keeperFailed = false;
  private lastWrite: Promise<unknown> = Promise.resolve();
  private cancelProbe: Cancel | undefined;
  private closed = false;

  constructor(
    path: string,
    private readonly log: Log,
  ) {
    this.folder = new Folder(path);
  }

  /** Takes the folder and visits every entry in order. It rejects unless they are all there and all sound. */
  async open(visit: (revision: number, body: Uint8Array) => void): Promise<void> {
    const { folder } = this;
    const unusable = (error: unknown): never => {
      throw folder.unusable(error);
    };
    const existed = await folder.inspect().catch(unusable);
    try {
      const { keeper, header } = await folder.claim();
      this.adopt(keeper);
      if (header) await this.scan(keeper, header, visit);
      else if (existed) throw new Error("it has lost all its entries");
      else await keeper.call("write", pack(new Map([[HEADER_KEY, encodeHeader(EMPTY)]])), new Float64Array());
      this.header = header ?? EMPTY;
    } catch (error) {
      await this.close();
      throw existed ? folder.damaged(error) : folder.unusable(error);
    }
    if (!existed) await folder.mark().catch(unusable);
  }

  /** Adds and removes entries, all or none, and finishes once that is on disk. */
  write(bodies: Map<number, Uint8Array>, removals: readonly number[], revision: number): Promise<void> {
    let { count, sum } = this.header;
    count += bodies.size - removals.length;
    for (const added of bodies.keys()) sum = (sum + added) >>> 0;
    for (const removed of removals) sum = (sum - removed) >>> 0;
    return this.inTurn(() => this.transact(bodies, removals, { revision, count, sum }));
  }

  async close(): Promise<void> {
    this.closed = true;
    this.cancelProbe?.();
    await this.inTurn(async () => this.keeper?.stop());
  }

  private async scan(
    keeper: Keeper,
    header: Header,
    visit: (revision: number, body: Uint8Array) => void,
  ): Promise<void> {
    let [last, count, sum] = [HEADER_KEY, 0, 0];
    let entries = await keeper.call("read", HEADER_KEY + 1, READ_BYTES);
    while (entries.keys.length > 0) {
      // The keeper reads on while these are applied.
      const next = keeper.call("read", entries.keys[entries.keys.length - 1] + 1, READ_BYTES);
      next.catch(() => {});
      unpack(entries, (revision, body) => {
        if (revision <= last) throw new Error("its entries are out of order");
        [last, count, sum] = [revision, count + 1, (sum + revision) >>> 0];
        visit(revision, body);
      });
      entries = await next;
    }
    if (count !== header.count || sum !== header.sum)
      throw new Error(`its ${count} entries are not the ${header.count} that were written`);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.lastWrite.then(work);
    this.lastWrite = done.catch(() => {});
    return done;
  }

  private async transact(
    bodies: Map<number, Uint8Array>,
    removals: readonly number[],
    header: Header,
  ): Promise<void> {
    if (this.keeperFailed) {
      await sleep(PAUSE_AFTER_FAILURE_MS);
      await this.replaceKeeper([this.header]).catch((error) => {
        this.log.debug({ err: error }, "cannot reopen the store");
        throw refusal(this.fail(error));
      });
    }
    try {
      const entries = pack(bodies.set(HEADER_KEY, encodeHeader(header)));
      if (entries.data.length > LARGE_BYTES) await turnEnded();
      await this.keeper?.call("write", entries, new Float64Array(removals));
    } catch (error) {
      const problem = this.fail(error as Error);
      if (!(error instanceof KeeperCrash)) throw refusal(problem);
      // It may have died just after committing. The header tells.
      const found = await this.replaceKeeper([this.header, header]).catch(() => undefined);
      if (!found) throw unknownOutcome(problem);
      if (!sameHeader(found, header)) throw refusal(problem);
    }
    this.header = header;
    if (this.problem) this.log.info({}, "the store takes writes again");
    this.problem = undefined;
  }

  private async replaceKeeper(expected: readonly Header[]): Promise<Header> {
    await this.folder.inspect();
    const { keeper, header } = await this.folder.claim(this.keeper);
    if (!header || !expected.some((one) => sameHeader(one, header))) {
      await keeper.stop();
      throw new Error("the store has changed since this server read it, so the server must be restarted");
    }
    const old = this.keeper;
    this.adopt(keeper);
    await old?.stop();
    return header;
  }

  private adopt(keeper: Keeper): void {
    this.keeper = keeper;
    this.keeperFailed = false;
    keeper.onEnd(() => {
      if (keeper === this.keeper && !this.closed) this.fail(new KeeperCrash("the LMDB process ended"));
    });
  }

  /** Notes a failure, and gives the problem. Clients are told it, so it names no file. */
  private fail(error: NodeJS.ErrnoException): string {
    const cause = error.code ?? error.message.replaceAll(this.folder.path, "the data folder");
    // LMDB reports a write that was cut short as an I/O error.
    const hint = cause === "Input/output error" ? "; the disk may be full" : "";
    if (!this.problem) this.log.error({ err: error, folder: this.folder.path }, "cannot write to the store");
    this.problem = `the disk cannot be written to (${cause}${hint})`;
    this.keeperFailed = true;
    this.probeLater();
    return this.problem;
  }

  /** A server that is not ready gets no writes to find out by, so it tries one of its own. */
  private probeLater(): void {
    this.cancelProbe?.();
    if (this.closed) return;
    const probe = async (): Promise<void> => {
      if (!this.problem || this.closed) return;
      const filler = new Map([[PROBE_KEY, new Uint8Array(PROBE_BYTES)]]);
      await this.transact(filler, [PROBE_KEY], this.header).catch(() => {});
    };
    this.cancelProbe = systemClock.after(PROBE_PERIOD_MS, () => void this.inTurn(probe));
  }
}
