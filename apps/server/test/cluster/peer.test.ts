import { expect, test } from "vitest";
import { Peer } from "../../src/cluster/peer.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Two peers, of which the second has read less of the store until it is told otherwise. */
function pair() {
  const state = { position: 0, run: [] };
  const end = (nodeId, position, other) =>
    new Peer(
      { subject: String, room: 2 ** 20, publish: (_, frame) => other().link.accept(frame) } as any,
      { nodeId, position, seen: position, run: (_name, request) => state.run.push(request) },
      "",
    );
  const ahead = end(
    "a".repeat(16),
    () => 1,
    () => behind,
  );
  const behind = end(
    "b".repeat(16),
    () => state.position,
    () => ahead,
  );
  return { state, ahead, behind };
}

test("patient calls that are unanswered are bounded, and the rest arrive in order", async () => {
  const { state, ahead, behind } = pair();
  const numbers = Array.from({ length: 10_000 }, (_, n) => n);
  const calls = numbers.map((n) => ahead.call("news", n, true));
  await turn();
  await expect(ahead.call("news", -1, true)).rejects.toThrow("too far behind");
  expect(state.run).toEqual([]);
  state.position = 1;
  behind.release();
  await Promise.all(calls);
  await ahead.call("news", 10_000, true);
  expect(state.run).toEqual([...numbers, 10_000]);
});

test("a node that is behind the store takes only so much, and gets the rest once it has caught up", async () => {
  const { state, ahead, behind } = pair();
  const calls = [];
  for (let n = 0; n < 10; n++) {
    calls.push(ahead.call("large", new Uint8Array(8 * 2 ** 20), false));
    for (let turns = 0; turns < 10; turns++) await turn();
  }
  expect(ahead.link.backlog).toBeGreaterThan(8 * 2 ** 20);
  state.position = 1;
  behind.release();
  while (state.run.length < 10) {
    await turn();
    ahead.link.tick();
  }
  expect(await Promise.all(calls)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});
