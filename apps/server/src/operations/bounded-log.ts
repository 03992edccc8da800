import type { Log } from "@effuse/host";
import { afterUnlessIdle, type Clock } from "@effuse/wire";

const WINDOW_MS = 60_000;
const LINES_PER_WINDOW = 100;
const LONGEST_FIELD = 1024;

type Level = keyof Log;

/** A copy of `fields` in which no text is much longer than `longest`. */
export function clipped(fields: object, longest: number): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === "string" && value.length > longest ? `${value.slice(0, longest)}…` : value,
    ]),
  );
}

/**
 * Keeps clients from filling a log. Each message has its own allowance, so a flood of one hides no other.
 * Messages are constants, so there are only so many. `debug` asks for everything, and is not rationed.
 */
export class BoundedLog implements Log {
  private readonly counts = new Map<string, { level: Level; message: string; lines: number }>();
  private cancelTimer: (() => void) | undefined;
  private closed = false;

  constructor(
    private readonly target: Log,
    private readonly clock: Pick<Clock, "after"> = backgroundClock,
  ) {}

  readonly debug: Log["debug"] = (fields, message) =>
    this.target.debug(clipped(fields, LONGEST_FIELD), message);
  readonly info: Log["info"] = (fields, message) => this.write("info", fields, message);
  readonly warn: Log["warn"] = (fields, message) => this.write("warn", fields, message);
  readonly error: Log["error"] = (fields, message) => this.write("error", fields, message);

  /** Says what was left out, and starts no more timers. */
  close(): void {
    this.closed = true;
    this.endWindow();
  }

  private write(level: Level, fields: object, message: string): void {
    const key = `${level} ${message}`;
    const count = this.counts.get(key) ?? { level, message, lines: 0 };
    this.counts.set(key, count);
    if (!this.closed) this.cancelTimer ??= this.clock.after(WINDOW_MS, () => this.endWindow());
    if (++count.lines <= LINES_PER_WINDOW) this.target[level](clipped(fields, LONGEST_FIELD), message);
  }

  private endWindow(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    for (const { level, message, lines } of this.counts.values()) {
      if (lines > LINES_PER_WINDOW)
        this.target[level]({ repeated: message, count: lines - LINES_PER_WINDOW }, "log lines left out");
    }
    this.counts.clear();
  }
}

// Real time, since a test's clock may stand still; and a server that failed to start must not hold its process.
const backgroundClock: Pick<Clock, "after"> = { after: afterUnlessIdle };
