import { expect, test } from "vitest";
import { encodeRequest, ManualClock } from "../src/index.js";
import { connectInMemory, Host } from "../src/server/index.js";
import * as services from "../src/services/index.js";

const unknown = encodeRequest({ ...services.userPing, id: 9999 }, 0, undefined);
const tooLong = encodeRequest(services.getLock, 0, { name: "longer than the limit" });

test.for([
  ["unsupported", unknown, false],
  ["over a limit", tooLong, false],
  ["too late", unknown, true],
] as const)(
  "requests that are %s give other sessions a turn, as any others do",
  async ([, message, draining]) => {
    const clock = new ManualClock();
    const host = new Host({ clock, limits: { maxPathBytes: 4 } });
    host.gate.handle(services.getLock, { check() {} }, () => undefined);
    host.draining = draining;
    let refused = 0;
    host.events.add("refused", () => {
      refused++;
      clock.advance(1);
    });
    const { session } = connectInMemory(host);
    for (let sent = 0; sent < 100; sent++) session.received(message);
    expect(refused).toBe(20);
    await expect.poll(() => refused).toBe(100);
  },
);
