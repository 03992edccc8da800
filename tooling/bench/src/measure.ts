export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** CPU time that this process has used, on all its threads. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A busy host slows everything for seconds at a time. Fewer rounds cannot tell close contenders apart there. */
export const NETWORK_ROUNDS = 15;

/** Measures the contenders in turn, round after round, so that drift hits all alike. Gives medians. */
export async function interleaved<Name extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => number | Promise<number>,
): Promise<Record<Name, number>> {
  const samples = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) samples[index].push(await measure(name));
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index])])) as Record<
    Name,
    number
  >;
}

// Results are stored here so that the optimiser cannot drop the work.
const sink: unknown[] = [];

/** Calls per second of CPU, over at least `seconds`. */
export function callsPerSecond(work: () => unknown, seconds = 0.2): number {
  const start = cpuSeconds();
  let calls = 0;
  for (let batch = 1; cpuSeconds() - start < seconds; batch *= 2) {
    for (let index = 0; index < batch; index++) sink[0] = work();
    calls += batch;
  }
  return calls / (cpuSeconds() - start);
}
