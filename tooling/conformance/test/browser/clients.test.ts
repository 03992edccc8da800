import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { CloseReasonEnum, datatypes } from "@effuse/client";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { proxyTo } from "../support/proxy.js";
import { repository } from "../support/samples.js";
import { slowProxyTo } from "../support/slow-proxy.js";
import { useChromium } from "./chromium.js";
import { publish } from "./console-page.js";
import { memoryServer } from "./memory-server.js";

// Globals of the page.
declare const api: any;
declare const session: any;
declare const seen: any[];

const open = useChromium();

/** The built package, as an application's bundler finds it. */
async function bundleOurs() {
  const { outputFiles, warnings } = await build({
    stdin: {
      contents: 'import * as api from "@effuse/client"; globalThis.api = api;',
      resolveDir: join(repository, "tooling/conformance"),
    },
    // An application has no tsconfig that points at our source.
    tsconfigRaw: {},
    bundle: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const bundleOfStock = () =>
  `${readFileSync(createRequire(import.meta.url).resolve("diffusion/dist/diffusion.js"), "utf8")}\n;globalThis.api = diffusion;`;

describe.for([
  { name: "our client", script: bundleOurs },
  { name: "the stock client", script: bundleOfStock },
])("$name in Chromium", ({ script }) => {
  /** An application's page, on an origin of its own. */
  async function application() {
    const code = await script();
    const site = createServer(({ url }, response) => {
      const [type, body] =
        url === "/app.js" ? ["javascript", code] : ["html", '<script src="app.js"></script>'];
      response.writeHead(200, { "Content-Type": `text/${type}; charset=utf-8` }).end(body);
    });
    await once(site.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void site.close());
    const origin = `http://127.0.0.1:${(site.address() as any).port}`;
    const page = await open(origin);
    const connect = ({ port }, credentials = "password") =>
      page.evaluate(
        async (options) => {
          Object.assign(globalThis, {
            seen: [],
            session: await api.connect(options).catch((reason) => ({ reason })),
          });
          return session.reason?.id ?? "connected";
        },
        { host: "127.0.0.1", port, secure: false, principal: "control", credentials },
      );
    const watch = (path) =>
      page.evaluate(async (path) => {
        session
          .addStream(path, api.datatypes.json())
          .on("value", (_path, _specification, value) => seen.push(value.get()));
        await session.select(path);
      }, path);
    return { origin, page, connect, watch, seen: () => page.evaluate(() => seen) };
  }

  test("connects, and is refused a wrong password", async () => {
    const [server, app] = [await memoryServer(), await application()];
    expect(await app.connect(server, "wrong")).toBe(CloseReasonEnum.ACCESS_DENIED.id);
    expect(await app.connect(server)).toBe("connected");
    expect(await app.page.evaluate(() => session.security.getPrincipal())).toBe("control");
  });

  test("gets a topic's updates as deltas, and sets it", async () => {
    const [server, app] = [await memoryServer(), await application()];
    const [writer, proxy] = [await server.connect("control"), await proxyTo(server)];
    // Digits that do not compress well, so that only deltas can make the updates small.
    const padding = Array.from({ length: 500 }, (_, at) => Math.sin(at).toString(36)).join();
    const values = [0, 1, 2, 3, 4].map((count) => ({ padding, count, text: "é😀" }));
    await publish(writer, "big", "json", values[0]);
    await app.connect(proxy);
    await app.watch("big");
    await expect.poll(app.seen).toHaveLength(1);

    const before = proxy.pipe.server.bytesRead;
    for (const value of values.slice(1)) await publish(writer, "big", "json", value);
    await expect.poll(app.seen).toEqual(values);
    expect(proxy.pipe.server.bytesRead - before).toBeLessThan(400);

    await app.page.evaluate(() => session.topicUpdate.set("big", api.datatypes.json(), { from: "a page" }));
    await expect.poll(async () => (await app.seen()).at(-1)).toEqual({ from: "a page" });
  });

  test("sends requests and answers them", async () => {
    const [server, app] = [await memoryServer(), await application()];
    const peer = await server.connect("control");
    await peer.messages.addRequestHandler("shout", (text) => text.toUpperCase());
    await app.connect(server);
    expect(
      await app.page.evaluate(() => session.messages.sendRequest("shout", "né", api.datatypes.string())),
    ).toBe("NÉ");

    await app.page.evaluate(async () => {
      await session.messages.addRequestHandler("twice", {
        onRequest: (text, _context, responder) => responder.respond(text + text, api.datatypes.string()),
        onError() {},
        onClose() {},
      });
    });
    expect(await peer.messages.sendRequest("twice", "ab", datatypes.string())).toBe("abab");
  });

  test("resumes after a cut, with nothing lost or repeated", async () => {
    const [server, app] = [await memoryServer(), await application()];
    const writer = await server.connect("control");
    await publish(writer, "count", "json", 0);
    await app.connect(server);
    await app.watch("count");
    await expect.poll(app.seen).toEqual([0]);
    const id = await app.page.evaluate(() => {
      for (const event of ["disconnect", "reconnect"]) session.on(event, () => seen.push(event));
      return String(session.sessionId);
    });

    server.cut(id);
    for (const count of [1, 2, 3]) await publish(writer, "count", "json", count);
    await expect.poll(app.seen).toHaveLength(6);
    const events = await app.seen();
    // The stock client reports the reconnection late, so values that came with the handshake overtake it.
    const expected = [0, "disconnect", 1, 2, 3];
    expected.splice(script === bundleOurs ? 2 : Math.max(2, events.indexOf("reconnect")), 0, "reconnect");
    expect(events).toEqual(expected);
    expect(await app.page.evaluate(() => String(session.sessionId))).toBe(id);
  });

  test("gets a value that takes four ping periods, and closes behind one as long", async () => {
    const [server, app] = [await memoryServer({ pingPeriodMs: 1000 }), await application()];
    const writer = await server.connect("control");
    const text = randomBytes(300_000).toString("base64");
    await publish(writer, "long", "json", text);
    await app.connect({ port: await slowProxyTo(server, { up: 100_000, down: 100_000 }) });
    await app.page.evaluate(() => void session.on("disconnect", () => seen.push("disconnect")));
    await app.watch("long");
    // The stock client hears no ping within a message, so it has to resume once.
    expect(await app.seen()).toEqual(script === bundleOurs ? [text] : ["disconnect", text]);

    const outcome = await app.page.evaluate(async () => {
      const set = session.topicUpdate.set("long", api.datatypes.json(), `${seen.at(-1)}!`);
      await new Promise((resolve) => setTimeout(resolve));
      session.close();
      return set.then(
        () => "answered",
        () => "not answered",
      );
    });
    expect(outcome).toBe(script === bundleOurs ? "answered" : "not answered");
    const fetched = () => writer.fetchRequest().withValues(datatypes.json()).fetch("long");
    await expect.poll(async () => (await fetched()).results()[0].value().get() === `${text}!`).toBe(true);
  });

  test("is refused from an origin that is not allowed", async () => {
    const app = await application();
    const serverFor = (origin) =>
      memoryServer({ dev: false, adminPassword: "unused", allowOrigin: [origin] });
    const { ACCESS_DENIED, TRANSPORT_ERROR, CONNECTION_ERROR } = CloseReasonEnum;
    // Only a page that gets past the origin check can be told that its principal is unknown.
    expect(await app.connect(await serverFor(app.origin))).toBe(ACCESS_DENIED.id);
    expect([TRANSPORT_ERROR.id, CONNECTION_ERROR.id]).toContain(
      await app.connect(await serverFor("https://app.example")),
    );
  });
});
