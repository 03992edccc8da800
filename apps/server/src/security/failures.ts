import { createHash } from "node:crypto";
import { type Clock, monotonicNow } from "@effuse/wire";
import { RecentMap } from "./recent-map.js";

const FREE_FAILURES = 3;
const FIRST_DELAY_MS = 125;
// Well within the time that clients allow for connecting, so that a right password always gets through.
const LONGEST_DELAY_MS = 2000;
const FORGET_AFTER_MS = 15 * 60_000;
const SOURCES_REMEMBERED = 50_000;

/** The part of an address that tells one party from another. One party often has a whole IPv6 /64. */
export function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  const [head, tail = []] = address.split("::").map((part) => (part ? part.split(":") : []));
  const zeros = Array(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** A short key for one network's attempts on one principal, however long the name. */
export function sourceOf(network: string, principal: string): string {
  return createHash("sha256").update(`${network} ${principal}`).digest("base64");
}

/** How each source has fared. Failures count against the source alone, so nobody can slow a principal elsewhere. */
export class Failures {
  private readonly failed = new RecentMap<{ count: number; lastAt: number }>(SOURCES_REMEMBERED);
  // Kept apart, so that a flood of failures cannot push these out.
  private readonly familiar = new RecentMap<true>(SOURCES_REMEMBERED);

  constructor(private readonly clock: Clock) {}

  /** How long the source's next attempt waits before it is looked at, right or wrong. */
  delayMs(source: string): number {
    const beyond = this.countOf(source) - FREE_FAILURES;
    return beyond < 0 ? 0 : Math.min(FIRST_DELAY_MS * 2 ** beyond, LONGEST_DELAY_MS);
  }

  /** Whether the source has ever been let in. */
  isFamiliar(source: string): boolean {
    return this.familiar.get(source) === true;
  }

  record(source: string, allowed: boolean): void {
    if (allowed) {
      this.failed.delete(source);
      this.familiar.set(source, true);
    } else this.failed.set(source, { count: this.countOf(source) + 1, lastAt: monotonicNow(this.clock) });
  }

  private countOf(source: string): number {
    const failed = this.failed.get(source);
    return failed && monotonicNow(this.clock) - failed.lastAt < FORGET_AFTER_MS ? failed.count : 0;
  }
}
