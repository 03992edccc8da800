import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, serverForTest } from "../support/clients.js";
import { expectUnbroken, publishCounter } from "./support.js";

const here = fileURLToPath(new URL(".", import.meta.url));

/** A browser bundle of the built packages. It cannot be made if they need anything of Node's. */
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: here },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    globalName: "bundled",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const shipped = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { code: outputFiles[0].text, holds: (name) => shipped.some((file) => file.includes(name)) };
}

describe.for(clients)("$name", (client) => {
  test("a subscriber in another process joins in mid-stream", async () => {
    const server = await serverForTest();
    const { data, publisher } = await publishCounter(server, client);
    const program = `
      import client from "${client.isStock ? "diffusion" : "@effuse/client"}";
      import { subscribe } from "@effuse/client/classic";
      client.log("silent");
      const session = await client.connect({ host: "127.0.0.1", port: ${server.port}, secure: false });
      subscribe(session, "count", { datatypes: client.datatypes }).on({
        message: (message) => console.log((message.isTopicLoad ? "load " : "") + message.nextField()),
        unavailable: () => session.close(),
      });`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", program], {
      cwd: here,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill());
    const seen = [];
    const lines = createInterface(child.stdout).on("line", (line) => seen.push(Number(line) || line));
    const ended = once(lines, "close");

    let last = 0;
    while (seen.length < 300 && child.exitCode === null) {
      last = data.tick(3);
      await publisher.flush();
    }
    await publisher.close();
    await ended;
    expectUnbroken(seen, last);
  });
});

test("only those who use a part ship it", async () => {
  const parts = ["classic-compat", "pako", "parse-xml", "protobufjs"];
  const client = await bundle('export * from "@effuse/client"');
  expect(parts.filter(client.holds)).toEqual([]);
  const subscriber = await bundle('export { subscribe, RecordTopicData } from "@effuse/client/classic"');
  expect(["classic-compat", "protobufjs"].filter(subscriber.holds)).toEqual(["classic-compat"]);
  expect(parts.filter((await bundle('export * from "@effuse/client/classic"')).holds)).toEqual(parts);
});

test("a browser publishes and subscribes without polyfills", async ({ skip }) => {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  skip(!executablePath, "neither chromium nor google-chrome is on the PATH");
  const { chromium } = await import("playwright-core");
  const server = await serverForTest();
  const { code } = await bundle(
    'export { connect } from "@effuse/client"; export * from "@effuse/client/classic"',
  );
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // The server takes connections only from pages that come from loopback.
  const site = createServer((_request, response) => response.end()).listen(0, "127.0.0.1");
  onTestFinished(() => void site.close());
  await once(site, "listening");
  await page.goto(`http://127.0.0.1:${site.address().port}`);
  await page.addScriptTag({ content: code });

  const result = await page.evaluate(async (port) => {
    const { connect, publish, subscribe, ...classic } = globalThis.bundled;
    const session = await connect({
      host: "127.0.0.1",
      port,
      secure: false,
      principal: "control",
      credentials: "password",
    });
    const proto = "syntax = 'proto3'; message Quote { int64 bid = 1; }";
    const details = classic.ProtocolBufferTopicDetails.newBuilder().source(proto, "Quote").build();
    const [data, copy] = [details, details].map((given) => new classic.ProtocolBufferTopicData(given));
    data.setLoadEncoding(classic.MessageEncoding.BASE64);
    data.setDeltaEncoding(classic.MessageEncoding.COMPRESSED);
    await publish(session, "quote", data);
    for await (const message of subscribe(session, "quote")) {
      copy.follow(message);
      if (message.isDelta) break;
      data.updateAndPublish({ bid: 2n ** 60n + 1n });
    }
    return [copy.asString(), classic.parseMetadata('<field name="é"/>').name, typeof Buffer];
  }, server.port);
  expect(result).toEqual(['{"bid":"1152921504606846977"}', "é", "undefined"]);
});
