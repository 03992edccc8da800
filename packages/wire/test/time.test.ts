import { afterEach, expect, test, vi } from "vitest";
import {
  afterUnlessIdle,
  ManualClock,
  monotonicNow,
  nextTurn,
  sleep,
  soon,
  systemClock,
} from "../src/index.js";

afterEach(() => vi.useRealTimers());

test("turns and timers go on after a test runner has replaced the globals", async () => {
  vi.useFakeTimers();
  const before = monotonicNow(systemClock);
  const waits = [nextTurn, soon, (run) => afterUnlessIdle(1, run), (run) => systemClock.after(1, run)];
  await Promise.all([sleep(2), ...waits.map((wait) => new Promise<void>((resolve) => wait(resolve)))]);
  expect(vi.getTimerCount()).toBe(0);
  expect(monotonicNow(systemClock)).toBeGreaterThan(before);
});

test("setting the calendar moves dates, and no period", () => {
  const before = monotonicNow(systemClock);
  vi.setSystemTime(0);
  expect(systemClock.now()).toBe(0);
  expect(monotonicNow(systemClock)).toBeGreaterThanOrEqual(before);
});

test("a clock with one reading uses it for periods too", () => {
  const clock = new ManualClock(5);
  clock.advance(2);
  expect(monotonicNow(clock)).toBe(7);
});
