import { bindingTo } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { expect, test, vi } from "vitest";
import { Shared } from "./support.js";

const ADMIN = '"ADMINISTRATOR"';
const CONTROL = '"CLIENT_CONTROL","AUTHENTICATION_HANDLER"';
const change = (node, service, script) => node.as(ADMIN).channel.request(service, { script });

function twoNodes() {
  const shared = new Shared();
  return Promise.all([1, 30].map((lag) => shared.node({ dev: true }, lag).start()));
}

test("an update is in force on a slower node before it is answered", async () => {
  const [fast, slow] = await twoNodes();
  const { session } = slow.as('"CLIENT"');
  await change(fast, services.updateSecurityStore, "set 'CLIENT' permissions [VIEW_SERVER]");
  expect(session.access.hasGlobal("VIEW_SERVER")).toBe(true);
  await change(fast, services.updateAuthenticationStore, "remove principal 'client'");
  expect(await slow.login("client", "password")).toBeUndefined();
});

test("updates made at once on two nodes are all kept", async () => {
  const nodes = await twoNodes();
  const names = ["a", "b", "c", "d", "e", "f"];
  const reports = await Promise.all(
    names.flatMap((name, index) => [
      change(
        nodes[index % 2],
        services.updateAuthenticationStore,
        `add principal '${name}' 'password' ['${name}']`,
      ),
      change(nodes[index % 2], services.updateSecurityStore, `set '${name}' permissions [VIEW_SERVER]`),
    ]),
  );
  expect(reports.flat()).toEqual([]);
  for (const node of nodes) {
    for (const name of names) {
      const roles = (await node.login(name, "password")).get("$Roles");
      expect(node.as(roles).session.access.hasGlobal("VIEW_SERVER")).toBe(true);
    }
  }
});

test("of two nodes that add one principal at once, one is told that it exists", async () => {
  const add = (node) => change(node, services.updateAuthenticationStore, "add principal 'ann' 'password'");
  const reports = await Promise.all((await twoNodes()).map(add));
  expect(reports.flat()).toMatchObject([{ message: 'principal "ann" already exists' }]);
});

test("nodes that start at once on an empty store agree on one admin password, printed once", async () => {
  const print = vi.spyOn(console, "log").mockImplementation(() => {});
  const shared = new Shared();
  const nodes = await Promise.all([1, 5, 30].map((lag) => shared.node({}, lag).start()));
  nodes.push(await shared.node().start());
  const printed = print.mock.calls.flat();
  print.mockRestore();
  expect(printed).toEqual([expect.stringMatching(/^admin password \(shown only now\): [\da-f]{32}$/)]);
  const password = printed[0].slice(-32);
  for (const node of nodes) expect(await node.login("admin", password)).toBeDefined();
  expect(JSON.stringify(nodes.map(({ lines }) => lines))).not.toContain(password);
});

test("a session on one node authenticates for another, and revokes there", async () => {
  const [here, there] = await twoNodes();
  const { channel } = here.as(CONTROL);
  channel.serve(services.authenticate, () => ({
    kind: "allow" as const,
    changes: new Map([["Via", "here"]]),
  }));
  const binding = bindingTo(services.authenticate);
  await channel.request(services.addAuthenticator, { binding, name: "before-system-handler", listener: 1 });
  expect((await there.login("ann", "")).get("Via")).toBe("here");

  const { session } = there.as("");
  await channel.request(services.revokeAuthentication, { sessionId: session.id });
  expect(session.closed).toBe(true);
});

test("the first stored format still opens, and is still what is written", async () => {
  const stored = {
    security: `# format 1, generation 7
language version 2
set roles for anonymous sessions []
set roles for named sessions ["ADMINISTRATOR"]

set "ADMINISTRATOR" permissions [MODIFY_SECURITY]
`,
    authentication: `# format 1, generation 1
deny anonymous connections
add principal "ann" encrypted "$scrypt$ln=14,r=8,p=5$MDEyMzQ1Njc4OWFiY2RlZg$SzGn5Hsw9yX/rMtYvPQ8Z2iv97zkqhpyxIPrhLMO1xM" []
`,
  };
  const shared = new Shared();
  for (const [name, text] of Object.entries(stored)) shared.records.set(name, Buffer.from(text));
  const node = await shared.node().start();
  expect((await node.login("ann", "open sesame")).get("$Roles")).toBe(ADMIN);
  await change(node, services.updateSecurityStore, " ");
  await change(node, services.updateAuthenticationStore, " ");
  expect(shared.text("security")).toBe(stored.security.replace("generation 7", "generation 8"));
  expect(shared.text("authentication")).toBe(stored.authentication.replace("generation 1", "generation 2"));

  shared.records.set("security", Buffer.from(stored.security.replace("format 1", "format 2")));
  await expect(shared.node().start()).rejects.toThrow("from a newer release");
});
