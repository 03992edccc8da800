import { ManualClock } from "@effuse/protocol";
import { Host } from "@effuse/protocol/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BoundedLog } from "../src/operations/bounded-log.js";
import { Tally } from "../src/operations/tally.js";

test("every log entry is written or counted, and a flood of one message hides no other", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(300), { maxLength: 4 }), (floods) => {
      const entries = [];
      const keep = (fields, msg) => entries.push({ ...fields, msg });
      const clock = new ManualClock();
      const log = new BoundedLog({ debug: keep, info: keep, warn: keep, error: keep }, clock);
      for (const lines of floods) {
        entries.length = 0;
        for (let line = 0; line < lines; line++) log.info({}, "flood");
        log.info({}, "rare");
        clock.advance(60_000);
        expect(entries).toEqual([
          ...Array(Math.min(lines, 100)).fill({ msg: "flood" }),
          { msg: "rare" },
          ...(lines > 100 ? [{ msg: "log lines left out", repeated: "flood", count: lines - 100 }] : []),
        ]);
      }
      log.warn({}, "last");
      log.close();
      log.warn({}, "late");
      expect(clock.pending).toBe(0);
    }),
  );
});

test("error numbers that a client makes up share one label", () => {
  const host = new Host();
  const tally = new Tally(host);
  for (const errorId of [103, 70_001, 70_002]) host.events.emit("refused", undefined as never, 1, errorId);
  expect(Object.fromEntries(tally.refusedByError)).toEqual({ ACCESS_DENIED: 1, OTHER: 2 });
});
