import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { failureOf, ours, serverForTest, stock } from "../support/clients.js";
import { repository } from "../support/samples.js";
import { typeFaults } from "../support/type-faults.js";

const page = readFileSync(join(repository, "docs/compatibility.md"), "utf8");

/** The rows of the table under a heading: a difference, stock code that meets it, and the remedy. */
function rowsUnder(heading) {
  const section = page.split(`### ${heading}\n`)[1].split("\n#")[0];
  const rows = [...section.matchAll(/^\| (.+?) +\| `(.+?)` +\| `(.+?)` +\|$/gm)];
  if (rows.length !== section.match(/^\|/gm).length - 2)
    throw new Error(`A row of ${heading} is not runnable`);
  return rows.map(([, difference, before, remedy]) => ({ difference, before, remedy }));
}

const AsyncFunction: any = (async () => {}).constructor;

/** How `error` comes about, by a word of the row that needs it. */
const failures = {
  TopicAddFailReason: (session, { topics }) => session.topics.add("a", topics.TopicType.JSON),
  script: (session) => session.security.updateSecurityStore("nonsense"),
  selector: (session) => session.select("?["),
  async close(session) {
    await session.messages.addRequestHandler("silent", { onRequest() {}, onError() {}, onClose() {} });
    const call = session.messages.sendRequest("silent", "?");
    session.close();
    return call;
  },
};

/** What a line gives with a client, or "fails". */
async function resultOf(line, client, difference) {
  const server = await serverForTest({ store: "memory" });
  const session = await server.connect(client, "admin");
  const { api } = client;
  await session.topics.add("a", api.topics.TopicType.STRING);
  const [topic] = (await session.fetchRequest().withSizes().fetch("a")).results();
  const fail = Object.entries(failures).find(([word]) => difference.includes(word))?.[1];
  const names = {
    ...{ diffusion: api, topics: api.topics, json: api.datatypes.json(), session, topic },
    options: { host: "127.0.0.1", port: server.port, secure: false, reconnect: false },
    specification: topic.specification(),
    error: fail ? await failureOf(fail(session, api)) : Object.assign(new Error("full"), { stack: "here" }),
  };
  const run = new AsyncFunction(...Object.keys(names), line.startsWith("try") ? line : `return ${line}`);
  return run(...Object.values(names)).catch(() => "fails");
}

test.for(rowsUnder("When it runs"))("$difference", async ({ difference, before, remedy }) => {
  const meant = await resultOf(before, stock, difference);
  expect(meant).not.toBe("fails");
  expect(await resultOf(before, ours, difference)).not.toEqual(meant);
  expect(await resultOf(remedy, ours, difference)).toEqual(meant);
});

test.for(rowsUnder("What is refused"))("$difference", async ({ before, remedy }) => {
  expect(await resultOf(before, ours, "")).toBe("fails");
  expect((await resultOf(remedy, ours, "")).isConnected()).toBe(true);
});

test("each line of stock code compiles only against the stock typings, and its remedy against ours", () => {
  const rows = rowsUnder("When it compiles");
  const program = (from, line) => `
    import * as diffusion from "${from}";
    const { datatypes } = diffusion;
    declare const session: diffusion.Session;
    export { datatypes, session };
    ${line.replace(/^(let|type) /, "export $1 ")}`;
  const modules = (side, from) =>
    Object.fromEntries(
      rows.map((row, index) => [`${side}${from.length}-${index}`, program(from, row[side])]),
    );
  expect(typeFaults({ ...modules("before", "diffusion"), ...modules("remedy", "@effuse/client") })).toEqual(
    [],
  );
  expect(typeFaults(modules("before", "@effuse/client"))).toHaveLength(rows.length);
});
