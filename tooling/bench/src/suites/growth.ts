import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import * as services from "@effuse/protocol/services";
import { BareSession, BRANCH_SIZE, growTree, longestTurn } from "../growth/tree-rig.js";
import { cpuSeconds, median } from "../measure.js";
import { printTable } from "../report.js";

const SIZES = [100_000, 1_000_000];
const ROUNDS = 7;
const BYSTANDERS = 10_000;
const MATCHING = 100;

/** Microseconds of CPU for one call, as the median of several rounds. */
async function costOf(calls: number, work: (call: number) => Promise<unknown>): Promise<number> {
  const costs = [];
  for (let round = 0, call = 0; round < ROUNDS; round++) {
    const start = cpuSeconds();
    while (call < (round + 1) * calls) await work(call++);
    costs.push((1e6 * (cpuSeconds() - start)) / calls);
  }
  return median(costs);
}

async function measure(size: number): Promise<Record<string, number>> {
  const { host, topics, writer, branches, held, resident } = await growTree(size);
  const reader = new BareSession(host);
  const branch = (call: number): string => `?prices/${(call * 31) % branches}/`;
  const adding = (name: string) => costOf(1000, (call) => writer.add(`${name}/${call}`));
  const selecting = async (count: number, selector: (index: number) => string): Promise<BareSession[]> => {
    const sessions = Array.from({ length: count }, () => new BareSession(host));
    for (const [index, session] of sessions.entries()) await session.select(selector(index));
    return sessions;
  };
  // Not reported: the collector is still sweeping up after the measurement of memory.
  for (const name of ["early", "earlier"]) await adding(name);
  const figures: Record<string, number> = {
    "Heap and buffers per topic, beyond path and value (bytes)": held,
    "Resident memory per topic, beyond path and value (bytes)": resident,
    "Add a topic, with no selections (µs)": await adding("alone"),
  };

  await selecting(BYSTANDERS, (index) => `?users/${index}//`);
  figures["Add a topic, beside 10,000 sessions that select other branches (µs)"] =
    await adding("users/unwatched");
  const watchers = await selecting(MATCHING, () => "?users/watched//");
  figures["Add a topic that 100 more sessions select (µs)"] = await adding("users/watched");
  assert.equal(watchers[0].values, ROUNDS * 1000);

  figures["Select and unsubscribe a branch of 100 (µs)"] = await costOf(100, async (call) => {
    await reader.select(branch(call));
    await reader.unsubscribe(branch(call));
  });
  assert.equal(reader.values, ROUNDS * 100 * BRANCH_SIZE);
  figures["Fetch a branch of 100 with values (µs)"] = await costOf(100, (call) => reader.fetch(branch(call)));

  const whole = "?prices/";
  const [outcast] = await selecting(1, () => whole);
  const stalls = {
    "selecting every topic": () => reader.select(whole),
    "fetching every path": () => reader.fetch(whole, false),
    "searching every topic in vain": () => reader.fetch("*.*x"),
    "taking every topic from a session that may no longer read": () => outcast.revoke(size),
    "removing every topic": () => writer.ask(services.removeTopics, { selector: whole }),
  };
  for (const [name, work] of Object.entries(stalls))
    figures[`Longest turn while ${name} (ms)`] = await longestTurn(work);
  assert.equal(reader.values, ROUNDS * 100 * BRANCH_SIZE + size);
  assert.equal(topics.size, 5 * ROUNDS * 1000);
  await host.stop();
  return figures;
}

// Memory that one size has freed would flatter the next, so each has a process of its own.
if (process.send) process.send(await measure(Number(process.argv[2])), () => process.disconnect());
else {
  const columns: Record<string, number>[] = [];
  for (const size of SIZES) columns.push((await once(fork(process.argv[1], [String(size)]), "message"))[0]);
  const [small, large] = columns;
  printTable(
    "The topic tree as it grows",
    ["", ...SIZES.map((size) => `${size.toLocaleString("en")} topics`), "Ratio"],
    Object.keys(small).map((name) => [name, small[name], large[name], large[name] / small[name]]),
  );
}
