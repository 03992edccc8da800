const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 5000;

/** Spreads a delay over one to one and a half times its length, so that clients cut together do not return together. */
export function jitter(delayMs: number, random: () => number = Math.random): number {
  return delayMs * (1 + random() / 2);
}

/** The default wait before a reconnection attempt, given how many have failed. */
export function backoff(failures: number, random: () => number = Math.random): number {
  return jitter(Math.min(FIRST_DELAY_MS * 2 ** failures, LONGEST_DELAY_MS), random);
}
