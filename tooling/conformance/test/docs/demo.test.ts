import { describe, expect, test } from "vitest";
import { clients, failureOf } from "../support/clients.js";
import { runNode, runServe } from "../support/programs.js";
import { pages, repository, samplesIn } from "../support/samples.js";

/** Runs a program that subscribes for ever, until it has printed a second price for some symbol. */
async function expectPrices(code) {
  const program = runNode(["--input-type=module", "-e", code], { cwd: repository });
  await expect
    .poll(() => program.stdout + program.stderr)
    .toMatch(/demo\/prices\/EURUSD .*bid: 1\.\d+.*demo\/prices\/EURUSD .*bid: 1\.\d+/s);
  return program;
}

test("the lines that the demo prints subscribe to it", async () => {
  const server = await runServe("--dev", "--demo");
  await expect.poll(() => server.stdout).toContain("select");
  const { stdout } = await expectPrices(server.stdout.slice(server.stdout.indexOf("  import")));
  expect(stdout).toMatch(/^{ symbol: 'EURUSD'/);
});

test.for(pages.flatMap(samplesIn).filter(({ tag }) => tag === "demo"))(
  "the sample at $page:$line works against the demo",
  async ({ code }) => {
    const { port } = await runServe("--dev", "--demo");
    await expectPrices(code.replace("8080", String(port)));
  },
);

describe.for(clients)("$name", ({ api }) => {
  test("reads the demo's records by their schema, and asks it for a quote", async () => {
    const { port } = await runServe("--dev", "--demo");
    const session = await api.connect({ host: "127.0.0.1", port, reconnect: false });
    const recordv2 = api.datatypes.recordv2();
    const sizes = [];
    session.addStream("demo/books/EURUSD", recordv2).on("value", (_path, { properties }, book) => {
      sizes.push(book.asValidatedModel(recordv2.parseSchema(properties.SCHEMA)).get("level(1).size"));
    });
    await session.select("demo/books/EURUSD");
    await expect.poll(() => sizes.slice(0, 2)).toEqual(["2000", "2000"]);
    expect((await session.messages.sendRequest("demo/quote", "GBPUSD")).get()).toMatchObject({
      symbol: "GBPUSD",
    });
    expect(await failureOf(session.messages.sendRequest("demo/quote", "?"))).toMatchObject({ id: 9003 });
    await session.closeSession();
  });
});
