import { createHash } from "node:crypto";

/** Who subscribes to what. */
export interface Workload {
  readonly subscribers: number;
  readonly topics: number;
  /** Each subscriber's own random share of the topics. */
  readonly topicsEach: number;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Repeatable noise, the same for every server. */
const noise = (seed: string, bytes: number): Buffer =>
  createHash("shake128", { outputLength: bytes }).update(seed).digest();

/** 100 bytes of text that has nothing in common with any other, so that deltas and compression gain nothing. */
export const valueFor = (index: number): string => noise(`value ${index}`, 75).toString("base64");

export function topicsOf(subscriber: number, { topics, topicsEach }: Workload): number[] {
  const order = noise(`subscriber ${subscriber}`, 4 * topics);
  return range(topics)
    .sort((a, b) => order.readUInt32BE(4 * a) - order.readUInt32BE(4 * b))
    .slice(0, topicsEach);
}

/** Runs `open` for each index, a hundred at a time. */
export async function openMany<T>(count: number, open: (index: number) => Promise<T>): Promise<T[]> {
  const opened: T[] = [];
  while (opened.length < count) {
    const from = opened.length;
    opened.push(
      ...(await Promise.all(range(Math.min(100, count - from)).map((offset) => open(from + offset)))),
    );
  }
  return opened;
}
