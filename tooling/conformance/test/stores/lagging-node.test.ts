import { describe, expect, test } from "vitest";
import { skipNats } from "../../../nats-for-tests.js";
import { clients, ours, serverForTest } from "../support/clients.js";
import { proxyTo } from "../support/proxy.js";
import { publisher, watchAll } from "../topics/watching.js";
import { startNats } from "./support.js";

const RULES = `
  set 'TOPIC_CONTROL' path 'secret' permissions [SELECT_TOPIC READ_TOPIC UPDATE_TOPIC MODIFY_TOPIC]
  set 'CLIENT' path 'secret' permissions [SELECT_TOPIC]`;

/** Two nodes. `redact` replaces a secret through the first, and the second hears of it late. */
async function secretOnTwoNodes() {
  const nats = await startNats();
  const route = await proxyTo(nats);
  const prompt = await serverForTest({ nats: nats.url, nodeLeaseMs: 120_000 });
  const lagging = await serverForTest({ nats: `nats://127.0.0.1:${route.port}` });
  const { session, put } = await publisher(prompt, ours);
  await put("secret", "STRING", "classified");
  await session.security.updateSecurityStore(RULES);
  function redact() {
    route.pipe.lagMs = 200;
    return put("secret", "STRING", "redacted");
  }
  return { lagging, redact };
}

describe.skipIf(skipNats).for(clients)("on a node that is behind, $name", (client) => {
  async function watchSecret(server, principal) {
    const session = await server.connect(client, principal);
    const { values } = watchAll(client, session);
    await session.select("secret");
    return { session, values };
  }

  test("is shown nothing that was replaced before it connected", async () => {
    const { lagging, redact } = await secretOnTwoNodes();
    await redact();
    const { values } = await watchSecret(lagging, "control");
    await expect.poll(values).toEqual(["redacted"]);
  });

  const grants = {
    "it changed its principal": (session) => session.security.changePrincipal("control", "password"),
    "it was given a role": (session, admin) =>
      admin.clients.changeRoles(String(session.sessionId), [], ["TOPIC_CONTROL"]),
    "a filter gave it a role": (_session, admin) =>
      admin.clients.changeRoles('$Principal is "client"', [], ["TOPIC_CONTROL"]),
  };

  test.for(Object.keys(grants))("is shown nothing that was replaced before %s", async (grant) => {
    const { lagging, redact } = await secretOnTwoNodes();
    const admin = await lagging.connect(ours, "admin");
    const { session, values } = await watchSecret(lagging, "client");
    await redact();
    await grants[grant](session, admin);
    await expect.poll(values).toEqual(["redacted"]);
  });
});
