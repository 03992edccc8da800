import { strictEqual } from "node:assert";
import { type PathRule, SecurityStore } from "@effuse/security-model";
import { callsPerSecond, interleaved } from "../measure.js";
import { printTable } from "../report.js";

const SIZES = { small: 100, large: 100_000 };
const ROLES = ["R0", "R1", "R2"];

/** Paths that fan out in their first two segments and then run straight down. */
const pathOf = (index: number, depth: number): string =>
  [`region${index % 10}`, `item${index}`, ...Array(depth - 2).fill("part")].join("/");

/** Checks the deepest assigned paths in turn: `visited` of them, spread over the whole store. */
function checker(rule: PathRule, size: number, depth: number, visited: number): () => boolean {
  const lines = Array.from(
    { length: size },
    (_, index) => `set "R${index % ROLES.length}" path "${pathOf(index, depth)}" permissions [READ_TOPIC]`,
  );
  const access = SecurityStore.empty(rule).apply(lines.join("\n"), { maxLength: Infinity }).accessFor(ROLES);
  const paths = Array.from({ length: visited }, (_, step) => pathOf((step * 7919) % size, depth));
  strictEqual(
    paths.every((path) => access.hasPath("READ_TOPIC", path)),
    true,
  );
  strictEqual(access.hasPath("READ_TOPIC", pathOf(size, depth)), false);
  let next = 0;
  return () => access.hasPath("READ_TOPIC", paths[next++ % visited]);
}

const rows = [];
for (const rule of ["nearest", "per-role"] as const) {
  for (const depth of [2, 4, 8]) {
    // Visiting every path adds the cost of missing the processor's cache, which a few busy paths do not pay.
    const checks = {
      small: checker(rule, SIZES.small, depth, SIZES.small),
      large: checker(rule, SIZES.large, depth, SIZES.small),
      cold: checker(rule, SIZES.large, depth, SIZES.large),
    };
    globalThis.gc?.();
    const { small, large, cold } = await interleaved(
      ["small", "large", "cold"],
      5,
      (name) => 1e9 / callsPerSecond(checks[name], 0.1),
    );
    rows.push([rule, depth, small, large, large / small, cold]);
  }
}

printTable(
  "A path permission check with three roles, in nanoseconds of CPU",
  ["Rule", "Depth", "100 assignments", "100,000 assignments", "Ratio", "100,000, every path in turn"],
  rows,
);
