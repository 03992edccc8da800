/** Who is waiting for costly work. */
export interface Asker {
  readonly address: string;
  /** The address together with the principal that it asks about. */
  readonly source: string;
  /** Whether it has stopped waiting. */
  readonly gone: boolean;
}

interface Job<Result> {
  readonly asker: Asker;
  readonly id: string;
  run(): Promise<Result>;
  resolve(result: Promise<Result> | undefined): void;
}

const MAX_TURNS_REMEMBERED = 10_000;

/**
 * Runs a few jobs at a time, so that no one asker can crowd out the rest. The next turn goes to the address
 * that has gone longest without one, within it to such a source, and within that to the newest job: a real
 * user who arrives after a flood does not wait behind it.
 */
export class FairQueue<Result> {
  private waiting: Job<Result>[] = [];
  private readonly running = new Map<string, Promise<Result>>();
  private readonly lastTurn = new Map<string, number>();
  private turns = 0;

  constructor(private readonly atOnce: number) {}

  /** Jobs with one `id` are the same work, and share one run. Gives nothing if the asker goes before its turn. */
  add(asker: Asker, id: string, run: () => Promise<Result>): Promise<Result | undefined> {
    return (
      this.running.get(id) ??
      new Promise((resolve) => {
        this.waiting.push({ asker, id, run, resolve });
        this.startNext();
      })
    );
  }

  // A pass over the whole queue for each job costs little beside the job.
  private startNext(): void {
    if (this.running.size >= this.atOnce) return;
    this.release(({ asker }) => asker.gone, undefined);
    if (this.waiting.length === 0) return;

    const next = this.waiting.reduce((best, newer) =>
      this.compare(newer.asker, best.asker) > 0 ? best : newer,
    );
    if (this.lastTurn.size >= MAX_TURNS_REMEMBERED) this.lastTurn.clear();
    this.lastTurn.set(next.asker.address, ++this.turns).set(next.asker.source, this.turns);
    const result = next.run().finally(() => {
      this.running.delete(next.id);
      this.startNext();
    });
    this.running.set(next.id, result);
    this.release(({ id }) => id === next.id, result);
  }

  private compare(one: Asker, other: Asker): number {
    const turnOf = (key: string): number => this.lastTurn.get(key) ?? 0;
    return turnOf(one.address) - turnOf(other.address) || turnOf(one.source) - turnOf(other.source);
  }

  private release(chosen: (job: Job<Result>) => boolean, result: Promise<Result> | undefined): void {
    const jobs = this.waiting;
    this.waiting = [];
    for (const job of jobs) {
      if (chosen(job)) job.resolve(result);
      else this.waiting.push(job);
    }
  }
}
