import { expect, test } from "vitest";
import { typeFaults } from "../support/type-faults.js";

test("the kit's types fit both clients and the runners", { timeout: 180_000 }, () => {
  const kit = `
    import { afterEach, beforeEach } from "node:test";
    import effuse from "@effuse/client";
    import { startTestServer, testServerFixtures, useTestServer } from "@effuse/server/testing";
    import diffusion from "diffusion";
    import { test } from "vitest";

    const server = await startTestServer({ topics: { a: { bid: 1 } }, principals: { ann: { roles: ["CLIENT"] } } });
    (await diffusion.connect(server.options("ann"))).isConnected();
    (await effuse.connect(server.options())).isConnected();
    (await server.connect(diffusion, "ann")).isConnected();
    (await server.connect(effuse)).isConnected();
    (await server.waitFor("orders/1", (order) => order.state === "sent")).state;
    (await server.waitFor("a", 1)).toFixed();
    server.handle("a", (order, { principal }) => ({ id: order.id, principal }));
    // @ts-expect-error There is no such kind of call.
    server.failNext("sett");

    useTestServer({}, { beforeEach, afterEach }).outage()();
    test.extend(testServerFixtures())("typed", ({ server }) => {
      server.latency(1);
      // @ts-expect-error The fixture is typed.
      server.latency("1");
    });
  `;
  expect(typeFaults({ kit })).toEqual([]);
});
