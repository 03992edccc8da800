import { EffuseError } from "@effuse/errors";
import { Work } from "@effuse/host";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePolicy, readAcceptedPolicy } from "../../src/server/removal/policy.js";
import { parseWindow } from "../../src/server/series/window.js";

/** Texts made mostly of a language's own phrases, in any order. */
const soupOf = (phrases: string[]) =>
  fc
    .array(
      fc.oneof(
        { weight: 15, arbitrary: fc.constantFrom(...phrases) },
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
      {
        maxLength: 5,
      },
    )
    .map((parts) => parts.join(" "));

/** What `read` gives, or nothing if it throws one of our errors. */
function outcomeOf(read) {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(EffuseError);
    return undefined;
  }
}

test("any text is refused, or is a policy within the budget that a commit reads alike", () => {
  const soup = soupOf([
    ...[
      "and",
      "or",
      "(",
      ")",
      "for 1s",
      "after 9d",
      "'",
      "remove '?a//'",
      "remove '*.*a.{20}'",
      "time after 1",
    ],
    ...["this session closes", "no updates for 1m", "local subscriptions<2 for 1h", "no session has 'has a'"],
    `no local session has "a matches '.*a.{20}'"`,
  ]);
  let accepted = 0;
  fc.assert(
    fc.property(soup, (rest) => {
      const work = new Work(20_000);
      const policy = outcomeOf(() => parsePolicy(`when ${rest}`, { maxLength: 200, maxNesting: 3, work }));
      expect(work.spent).toBeLessThan(2 * work.limit);
      if (policy) expect(readAcceptedPolicy(`when ${rest}`)).toEqual(policy);
      if (policy) accepted++;
    }),
    { numRuns: 1500 },
  );
  expect(accepted).toBeGreaterThan(20);
});

test("any text is refused, or is a retained range with no negative or broken bound", () => {
  const soup = soupOf([
    "limit",
    "last",
    "limit 3",
    "last 5s",
    "0",
    "-1",
    "1e9",
    "9".repeat(20),
    "ms",
    "h",
    ",",
    "'",
  ]);
  fc.assert(
    fc.property(soup, (text) => {
      for (const bound of Object.values(outcomeOf(() => parseWindow(text)) ?? {}))
        if (bound !== undefined) expect(bound).toBeGreaterThanOrEqual(0);
    }),
    { numRuns: 2000 },
  );
});
