import fc from "fast-check";
import { expect, test } from "vitest";
import { Link } from "../../src/cluster/link.js";

const fates = fc.array(fc.constantFrom("arrives", "lost", "doubled", "late"), { maxLength: 60 });
const messages = fc.array(fc.uint8Array({ maxLength: 100, size: "max" }), { minLength: 1 });

test("a link delivers each message once and in order, whatever happens to its frames", async () => {
  const property = fc.asyncProperty(messages, fates, async (sent, coming) => {
    const [received, late] = [[], []];
    let frames = 0;
    const linkTo = (other) =>
      new Link({
        nodeId: "0".repeat(16),
        room: () => 60,
        receive: (message) => received.push(new Uint8Array(message)),
        transmit(frame) {
          expect(frame.length).toBeLessThanOrEqual(60);
          const fate = coming[frames++];
          const arrive = () => queueMicrotask(() => other().accept(frame));
          if (fate === "doubled" || fate === "late") late.push(arrive);
          if (fate !== "lost" && fate !== "late") arrive();
        },
      });
    const sender = linkTo(() => receiver);
    const receiver = linkTo(() => sender);
    for (const message of sent) sender.send(message);
    while (sender.backlog > 0) {
      await new Promise(setImmediate);
      late.pop()?.();
      sender.tick();
    }
    expect(received).toEqual(sent);
  });
  await fc.assert(property);
});
