import { describe, expect, test } from "vitest";
import { clients, serverForTest } from "../support/clients.js";
import { SteppingClock } from "../support/stepping-clock.js";

const START = 2_000_000_000_000;
const HOUR = 3_600_000;

describe.for(clients)("when the system clock is set, for $name", (client) => {
  async function withPolicies(conditions: Record<string, string>) {
    const clock = new SteppingClock(START);
    const session = await (await serverForTest({ clock, sticky: true, pingPeriodMs: HOUR })).connect(
      client,
      "control",
    );
    const { TopicSpecification, TopicType } = client.api.topics;
    const add = (path, condition) =>
      session.topics.add(path, new TopicSpecification(TopicType.STRING, { REMOVAL: `when ${condition}` }));
    const paths = async () => (await session.fetchRequest().fetch("*.*")).results().map((one) => one.path());
    for (const [path, condition] of Object.entries(conditions)) await add(path, condition);

    /** Lets two seconds pass. A topic that is due by then shows when the server has seen to all that are. */
    async function leftAfterTwoSeconds() {
      await add("marker", "no updates for 2s");
      for (let step = 0; step < 2; step++) {
        await paths();
        clock.advance(1000);
      }
      await expect.poll(paths).not.toContain("marker");
      return paths();
    }
    return { clock, leftAfterTwoSeconds };
  }

  test.for([HOUR, -HOUR])("by %d ms, no period changes", async (step) => {
    const { clock, leftAfterTwoSeconds } = await withPolicies({
      idle: "no updates for 3s",
      unsought: "no session has 'a matches \"b\"' for 1s after 2s",
      unwatched: "subscriptions < 1 for 3s",
    });
    clock.step(step);
    expect(await leftAfterTwoSeconds()).toEqual(["idle", "unsought", "unwatched"]);
    expect(await leftAfterTwoSeconds()).toEqual([]);
  });

  test("past a date, that date has come, and a period that follows it runs in full", async () => {
    const { clock, leftAfterTwoSeconds } = await withPolicies({
      dated: `time after ${START + 60_000}`,
      mixed: `time after ${START + 60_000} and no updates for 3s`,
    });
    clock.step(HOUR);
    expect(await leftAfterTwoSeconds()).toEqual(["mixed"]);
    expect(await leftAfterTwoSeconds()).toEqual([]);
  });

  test("back, a date waits for the calendar, and so does a period that follows it", async () => {
    const { clock, leftAfterTwoSeconds } = await withPolicies({
      dated: `time after ${START + 1000}`,
      either: `time after ${START + 1000} or no updates for 1s`,
      mixed: `time after ${START + 1000} and no updates for 2s`,
    });
    clock.step(-4000);
    expect(await leftAfterTwoSeconds()).toEqual(["dated", "mixed"]);
    expect(await leftAfterTwoSeconds()).toEqual(["dated", "mixed"]);
    expect(await leftAfterTwoSeconds()).toEqual(["mixed"]);
    expect(await leftAfterTwoSeconds()).toEqual([]);
  });
});
