import type { Ordering, Route } from "./gate.js";
import type { RequestReader } from "./request-reader.js";

/** A request as it waits: still bytes, since decoding is work that must take its turn too. */
export interface Call {
  /** It stands at the start of the body. */
  readonly input: RequestReader;
  readonly size: number;
  readonly serviceId: number;
  readonly cid: number;
  /** Nothing, if the request is to be refused. */
  readonly route: Route | undefined;
  readonly ordering: Ordering;
}

/** Runs a call and answers it. Returns a promise, which never rejects, only if its effect has to wait. */
export interface CallRunner {
  run(call: Call): Promise<void> | undefined;
  throttle(paused: boolean): void;
}

// A client that sends faster than the store commits is slowed by TCP rather than refused.
const PAUSE_AT_BYTES = 4 * 1024 * 1024;
const CALL_OVERHEAD_BYTES = 512;

const sizeOf = ({ size }: Call): number => size + CALL_OVERHEAD_BYTES;

/** Starts one session's requests in the order that they arrived, each as its {@link Ordering} allows. */
export class Inbox {
  private waiting: (Call | undefined)[] = [];
  private next = 0;
  private unfinishedWrites = 0;
  private exclusive = false;
  private holds = 0;
  /** The size of the calls that wait, and of the unfinished writes. */
  private bytes = 0;
  private extraRoom = 0;
  private paused = false;
  private starting = false;
  private onIdle: (() => void) | undefined;

  constructor(private readonly runner: CallRunner) {}

  get busy(): boolean {
    return this.bytes > 0;
  }

  accept(call: Call): void {
    if (this.waiting.length === 0 && this.mayStart(call)) this.start(call);
    else {
      this.waiting.push(call);
      this.count(sizeOf(call));
    }
  }

  /** Starts nothing more until the function that it returns is called. Calling that again does nothing. */
  hold(): () => void {
    let held = true;
    this.holds++;
    return () => {
      if (!held) return;
      held = false;
      this.holds--;
      this.startWaiting();
    };
  }

  /** Lets later calls pass those that wait now. The function that it returns puts these back at the front. */
  setAside(): () => void {
    const aside = this.waiting.slice(this.next);
    this.waiting = [];
    this.next = 0;
    return () => {
      this.waiting = aside.concat(this.waiting.slice(this.next));
      this.next = 0;
      this.startWaiting();
    };
  }

  /** Lets this many more bytes of calls wait before the link is paused, or fewer. */
  addRoom(bytes: number): void {
    this.extraRoom += bytes;
    this.count(0);
  }

  /** Calls back once every request so far has taken effect. */
  whenIdle(onIdle: () => void): void {
    this.onIdle = onIdle;
    this.startWaiting();
  }

  clear(): void {
    this.onIdle = undefined;
    this.waiting = [];
    this.next = 0;
  }

  private mayStart({ ordering }: Call): boolean {
    if (this.exclusive || this.holds > 0) return false;
    return this.unfinishedWrites === 0 || ordering === "pipelined";
  }

  private start(call: Call): void {
    const done = this.runner.run(call);
    if (!done || call.ordering === "independent") return;
    const size = sizeOf(call);
    this.unfinishedWrites++;
    this.exclusive = call.ordering === "exclusive";
    this.count(size);
    void done.then(() => {
      this.unfinishedWrites--;
      this.exclusive = false;
      this.count(-size);
      this.startWaiting();
    });
  }

  private startWaiting(): void {
    // A handler may release a hold before it returns, and the next call must not start inside it.
    if (this.starting) return;
    this.starting = true;
    for (let call = this.waiting[this.next]; call && this.mayStart(call); call = this.waiting[this.next]) {
      this.waiting[this.next++] = undefined;
      this.start(call);
      this.count(-sizeOf(call));
    }
    this.starting = false;
    // Dropping started calls in bulk keeps a long queue linear.
    if (this.next > 0 && this.next * 2 >= this.waiting.length) {
      this.waiting = this.waiting.slice(this.next);
      this.next = 0;
    }
    if (!this.busy && this.holds === 0) this.onIdle?.();
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    const paused = this.bytes - this.extraRoom > (this.paused ? PAUSE_AT_BYTES / 2 : PAUSE_AT_BYTES);
    if (paused === this.paused) return;
    this.paused = paused;
    this.runner.throttle(paused);
  }
}
