import { expect, test } from "vitest";
import { clients, failureOf, ours, serverForTest } from "../support/clients.js";
import { keptLog } from "./support.js";

const GRANT = 'set "TRADER" path "orders/eu" permissions [READ_TOPIC UPDATE_TOPIC]';
const HINT = 'because of the "nearest" path rule; `effuse security explain` shows why';

test.for(clients)("the log says who loses what by a script from $name", async (client) => {
  const log = keptLog();
  const server = await serverForTest({ log });
  const { security } = await server.connect(client, "admin");
  await security.updateSecurityStore('set "TRADER" permissions [VIEW_SERVER]');
  await security.updateSecurityStore(GRANT);
  const warnings = log.lines.filter(({ message }) => message.includes("roles that it does not name"));
  expect(warnings).toMatchObject([{ level: "warn", principal: "admin", more: false, losses: { length: 6 } }]);
  expect(warnings[0].losses).toContainEqual({
    role: "CLIENT",
    path: "orders/eu",
    lost: ["READ_TOPIC", "SEND_TO_MESSAGE_HANDLER", "SELECT_TOPIC"],
  });
});

test("a refusal blames the path rule only if that is its cause, and names nothing in the store", async () => {
  const server = await serverForTest({ logLevel: "error" });
  const { security } = await server.connect(ours, "admin");
  await security.updateSecurityStore(`${GRANT} isolate path "vault/a"`);
  const session = await server.connect(ours, "client");
  const refusal = async (call) => (await failureOf(call)).message;
  const select = (selector) => refusal(session.select(selector));

  expect(await select(">orders/eu/17")).toBe(`This session lacks SELECT_TOPIC at "orders/eu/17", ${HINT}`);
  expect(await select("?orders//")).toBe(
    `This session lacks SELECT_TOPIC at a path below "orders" that the selector could match, ${HINT}`,
  );
  for (const selector of [">vault/a", "?vault//"]) expect(await select(selector)).not.toContain("path rule");
  expect(await refusal(session.topics.add("orders/eu/17", ours.api.topics.TopicType.JSON))).toMatch(
    /lacks MODIFY_TOPIC at "orders\/eu\/17"$/,
  );
});

test.for([
  ["keepAnswers", []],
  ["dropIsolation", ["READ_TOPIC", "SEND_TO_MESSAGE_HANDLER", "SELECT_TOPIC"]],
] as const)("%s converts a live store for open sessions", async ([action, expected]) => {
  const server = await serverForTest({ logLevel: "error" });
  const { security } = await server.connect(ours, "admin");
  const client = await server.connect(ours, "client");
  await security.updateSecurityStore(GRANT);
  const later = 'language version 2 set "TRADER" path "fills" permissions []';
  expect((await failureOf(security.updateSecurityStore(later))).message).toMatch(
    /effuse security convert.*--path-rule per-role/,
  );

  const effect = await security.changeStore({ store: "security", action });
  expect(effect).toMatchObject({ losses: [], changes: { length: expected.length && 6 }, complete: true });
  expect(await client.security.getPathPermissions("orders/eu/17")).toEqual(expected);
  await security.updateSecurityStore(later);
  expect(await client.security.getPathPermissions("fills")).toContain("READ_TOPIC");
});
