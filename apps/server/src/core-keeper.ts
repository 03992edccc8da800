import { IllegalStateError } from "@effuse/errors";
import type { Log } from "@effuse/host";
import { sleep } from "@effuse/wire";
import type { Core } from "./core.js";

const REJOIN_PAUSE_MS = 1000;

/** Holds the core behind the port, and replaces it on a reset or when its cluster has gone on without it. */
export class CoreKeeper {
  private lastChange: Promise<unknown> = Promise.resolve();
  private closing: Promise<void> | undefined;

  constructor(
    public core: Core,
    private readonly startCore: () => Promise<Core>,
    private readonly log: Log,
  ) {
    this.rejoinIfExpelled();
  }

  async reset(): Promise<void> {
    if (this.closing) throw new IllegalStateError("The server is closed");
    await this.inTurn(async () => {
      await this.core.stop(0);
      this.core = await this.startCore();
    });
  }

  /** Runs `stop` on the last core, once however often it is called. */
  close(stop: (core: Core) => Promise<void>): Promise<void> {
    this.closing ??= this.inTurn(() => stop(this.core));
    return this.closing;
  }

  /** Changes take turns, so that none finds a core half started. */
  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.lastChange.then(change);
    this.lastChange = done.catch(() => {});
    return done;
  }

  private rejoinIfExpelled(): void {
    void this.core.expelled?.then((reason) => this.inTurn(() => this.rejoin(reason)));
  }

  /** Its sessions' locks and handlers have been released, so they cannot go on. It comes back as a new node. */
  private async rejoin(reason: string): Promise<void> {
    this.log.error({ reason }, "closing every session, to join the cluster afresh");
    await this.core.stop(0);
    while (!this.closing) {
      try {
        this.core = await this.startCore();
        return this.rejoinIfExpelled();
      } catch (error) {
        this.log.error({ err: error }, "cannot join the cluster");
        await sleep(REJOIN_PAUSE_MS);
      }
    }
  }
}
