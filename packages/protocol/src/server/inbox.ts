import type { Route } from "./gate.js";

/** A decoded request. */
export interface Call {
  readonly route: Route;
  readonly cid: number;
  readonly request: unknown;
  readonly size: number;
}

/** Runs a call and answers it. Returns a promise, which never rejects, only if the answer has to wait. */
export interface CallRunner {
  run(call: Call): Promise<void> | undefined;
  throttle(paused: boolean): void;
}

// A client that sends faster than the store commits is slowed by TCP rather than refused.
const PAUSE_AT_BYTES = 4 * 1024 * 1024;
const CALL_OVERHEAD_BYTES = 512;

/** Starts one session's requests in the order that they arrived, each as its {@link Ordering} allows. */
export class Inbox {
  private waiting: Call[] = [];
  private next = 0;
  private unfinishedWrites = 0;
  private exclusive = false;
  private rests = 0;
  private heldBytes = 0;
  private paused = false;
  private onIdle: (() => void) | undefined;

  constructor(private readonly runner: CallRunner) {}

  get busy(): boolean {
    return this.heldBytes > 0;
  }

  accept(call: Call): void {
    if (this.waiting.length === 0 && this.mayStart(call)) this.start(call);
    else {
      this.waiting.push(call);
      this.hold(call, 1);
    }
  }

  /** Starts nothing more until the function that it returns is called. */
  rest(): () => void {
    this.rests++;
    return () => {
      this.rests--;
      this.startWaiting();
    };
  }

  /** Calls back once every request so far has been started, and every write answered. */
  whenIdle(onIdle: () => void): void {
    if (this.busy) this.onIdle = onIdle;
    else onIdle();
  }

  clear(): void {
    this.onIdle = undefined;
    this.waiting = [];
    this.next = 0;
  }

  private mayStart({ route }: Call): boolean {
    if (this.exclusive || this.rests > 0) return false;
    return this.unfinishedWrites === 0 || route.ordering === "pipelined";
  }

  private start(call: Call): void {
    const answered = this.runner.run(call);
    if (!answered || call.route.ordering === "independent") return;
    this.unfinishedWrites++;
    this.exclusive = call.route.ordering === "exclusive";
    this.hold(call, 1);
    void answered.then(() => {
      this.unfinishedWrites--;
      this.exclusive = false;
      this.hold(call, -1);
      this.startWaiting();
    });
  }

  private startWaiting(): void {
    while (this.next < this.waiting.length && this.mayStart(this.waiting[this.next])) {
      const call = this.waiting[this.next++];
      this.start(call);
      this.hold(call, -1);
    }
    // Dropping started calls in bulk keeps a long queue linear.
    if (this.next > 0 && this.next * 2 >= this.waiting.length) {
      this.waiting = this.waiting.slice(this.next);
      this.next = 0;
    }
    if (!this.busy) this.onIdle?.();
  }

  private hold({ size }: Call, sign: 1 | -1): void {
    this.heldBytes += sign * (size + CALL_OVERHEAD_BYTES);
    const paused = this.heldBytes > (this.paused ? PAUSE_AT_BYTES / 2 : PAUSE_AT_BYTES);
    if (paused === this.paused) return;
    this.paused = paused;
    this.runner.throttle(paused);
  }
}
