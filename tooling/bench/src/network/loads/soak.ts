import { setTimeout as sleep } from "node:timers/promises";
import { connect, datatypes, type Session, topics } from "@effuse/client";
import { expose } from "../processes.js";
import { openMany, range, valueFor } from "../workload.js";

// Real sessions of our client, each checking that its topic's counter arrives whole, once, and in order.

const TOPICS = 100;
const FILLER = valueFor(0);
const json = datatypes.json<{ count: number; filler: string }>();
const tally = { due: 0, delivered: 0, faults: 0, resumed: 0, ended: 0 };
let publisher: Session;
let sessions: Session[] = [];
let count = 0;

const methods = {
  /** Returns the sessions' ids. */
  async connect(port: number, sessionCount: number): Promise<string[]> {
    const host = `ws://127.0.0.1:${port}`;
    publisher = await connect({ host, principal: "control", credentials: "password" });
    const specification = new topics.TopicSpecification(topics.TopicType.JSON, { CONFLATION: "off" });
    await Promise.all(range(TOPICS).map((topic) => publisher.topics.add(`t/${topic}`, specification)));
    sessions = await openMany(sessionCount, async (index) => {
      const session = await connect(host);
      let expected = 0;
      session.on({
        reconnect: () => tally.resumed++,
        close: () => tally.ended++,
        error: () => tally.faults++,
      });
      session.addStream(`t/${index % TOPICS}`, json).on("value", (_path, _specification, value) => {
        const { count, filler } = value.get();
        if (count !== expected++ || filler !== FILLER) tally.faults++;
        tally.delivered++;
      });
      await session.select(`t/${index % TOPICS}`);
      return session;
    });
    return sessions.map(({ sessionId }) => String(sessionId));
  },

  /** Updates every topic once. */
  async publish(): Promise<void> {
    const value = { count: count++, filler: FILLER };
    tally.due += sessions.length;
    await Promise.all(range(TOPICS).map((topic) => publisher.topicUpdate.set(`t/${topic}`, json, value)));
  },

  /** Gives stragglers up to 20 seconds. */
  async finish(): Promise<typeof tally> {
    for (let waits = 0; waits < 200 && tally.delivered < tally.due; waits++) await sleep(100);
    return tally;
  },
};

export type SoakLoad = typeof methods;
expose(methods);
