import { join } from "node:path";
import { expect, test } from "vitest";
import { proxyTo } from "../support/proxy.js";
import { repository } from "../support/samples.js";
import { useChromium } from "./chromium.js";
import { consoleUrl, publish, signIn, textOf, textsOf, visit } from "./console-page.js";
import { memoryServer } from "./memory-server.js";

const open = useChromium();

test("signing in, being refused, losing the connection and being closed", async () => {
  const server = await memoryServer();
  const admin = await server.connect("admin");
  const page = await signIn(await open(consoleUrl(server)), "client", "wrong");
  await textOf(page, "[role=alert]").toBe("The server refused that principal and password.");
  await signIn(page, "client");
  await textOf(page, ".total").toBe("0 topics");
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([
    0,
    0,
    "",
  ]);

  server.cut();
  await textOf(page, ".link").toBe("Reconnecting…");
  await publish(admin, "meanwhile", "int64", 1);
  await textsOf(page, ".name").toEqual(["meanwhile"]);

  await admin.clients.close("$Principal is 'client'");
  await textOf(page, "[role=alert]").toContain("The session ended");
  await page.getByRole("button", { name: "Continue anonymously" }).click();
  await textOf(page, ".top strong").toBe("anonymous");
  await page.getByRole("button", { name: "Sign out" }).click();
  await textOf(page, "h1").toBe("Effuse console");
  await textsOf(page, "[role=alert]").toEqual([]);
});

test.for([
  ["strips", "/tools/live"],
  ["keeps", ""],
])("it works behind a proxy that %s its prefix", async ([, stripped]) => {
  const proxy = await proxyTo(await memoryServer({ demo: true }), stripped);
  const page = await signIn(await open(`http://127.0.0.1:${proxy.port}/tools/live/console`), "client");
  await textsOf(page, ".name").toContain("EURUSD");
  expect(page.url()).toBe(`http://127.0.0.1:${proxy.port}/tools/live/console/`);
});

test("requests go to a handler or a session, and failures are shown", async () => {
  const server = await memoryServer({ demo: true });
  const device = await server.connect("client");
  device.messages.setRequestStream("double", (request) => request.get().n * 2);
  const page = await signIn(await open(consoleUrl(server, "#requests")), "admin");
  async function send(path, text) {
    await page.getByLabel("Path").fill(path);
    await page.getByLabel("Request").fill(text);
    await page.getByRole("button", { name: "Send" }).click();
  }
  await send("demo/quote", "EURUSD");
  await textOf(page, '[aria-label="Response"]').toContain('"symbol": "EURUSD"');
  await send("demo/quote", "gold");
  await textOf(page, "[role=alert]").toContain("Ask for one of EURUSD");

  await visit(page, "Sessions");
  await page
    .getByRole("row", { name: String(device.sessionId) })
    .getByRole("link", { name: "Request" })
    .click();
  await page.getByLabel("Type").selectOption("json");
  await send("double", '{"n": 21}');
  await textOf(page, ".figure").toBe("42");
});

test("sessions are listed as they come and go, and can be filtered", async () => {
  const server = await memoryServer();
  const page = await signIn(await open(consoleUrl(server, "#sessions")), "operator");
  const PRINCIPALS = "tbody td:nth-child(2)";
  await textsOf(page, PRINCIPALS).toEqual(["operator you"]);
  const other = await server.connect("client");
  await textsOf(page, PRINCIPALS).toEqual(["client ", "operator you"]);

  const filter = page.getByLabel("Session filter");
  await filter.fill("$Principal is");
  await filter.press("Enter");
  await textOf(page, "[role=alert]").toContain("Cannot list sessions");
  await filter.fill("$Principal is 'client'");
  await filter.press("Enter");
  await textsOf(page, PRINCIPALS).toEqual(["client "]);
  await page.getByRole("button", { name: String(other.sessionId) }).click();
  await textsOf(page, "dt").toContain("$ClientIP");
  other.close();
  await textOf(page, ".card h2").toBe("0 sessions");
});

test.for([
  ["nearest", false, "Only other roles are assigned at orders"],
  ["per-role", true, "Its default path permissions"],
])("under the %s rule, the explanation agrees with the server", async ([pathRule, allowed, reason]) => {
  const server = await memoryServer({ pathRule });
  const admin = await server.connect("admin");
  await admin.security.updateSecurityStore('set "TRADER" path "orders" permissions [READ_TOPIC]');
  const client = await server.connect("client");
  expect((await client.security.getPathPermissions("orders/17")).includes("READ_TOPIC")).toBe(allowed);

  const page = await signIn(await open(consoleUrl(server, `#roles?session=${client.sessionId}`)), "admin");
  await page.getByLabel("Path", { exact: true }).fill("orders/17");
  await textOf(page, ".verdict h3").toBe(`${allowed ? "Allowed" : "Refused"} under the ${pathRule} rule`);
  await textOf(page, ".verdict table").toContain(reason);

  await page.getByLabel("Who").selectOption("Role TRADER");
  await textOf(page, ".verdict table").toBe("TRADERgrantsIts assignment at orders");
  await admin.security.updateSecurityStore('set "TRADER" path "orders" permissions []');
  await textOf(page, ".verdict h3").toContain("Refused");
});

test("a view that the session may not see names the permission", async () => {
  const page = await signIn(await open(consoleUrl(await memoryServer(), "#sessions")), "client");
  await textOf(page, "[role=alert]").toMatch(/^Cannot list sessions.*VIEW_SESSION/);
  await visit(page, "Roles");
  await textOf(page, "[role=alert]").toMatch(/^Cannot show roles.*VIEW_SECURITY/);
});

test("the browser enforces the policy", async () => {
  const page = await open(consoleUrl(await memoryServer()));
  // The violation is expected here.
  page.removeAllListeners("console");
  await expect(page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>"))).rejects.toThrow(
    /TrustedHTML/,
  );
});

// EFFUSE_TEST_SCREENSHOT=1 retakes docs/console.png.
test("the demo feed moves, in light and in dark", async () => {
  const page = await signIn(await open(consoleUrl(await memoryServer({ demo: true }))), "admin");
  await page.getByTitle("demo/books/EURUSD").click();
  await textsOf(page, ".records thead th").toEqual(["level", "bid", "ask", "size"]);
  await textsOf(page, "figcaption h3").toEqual(["level(0).bid", "level(0).ask"]);

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(245, 246, 250)");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).toBe("rgb(15, 17, 24)");

  if (!process.env.EFFUSE_TEST_SCREENSHOT) return;
  await page.getByText("40 updates").waitFor({ timeout: 40_000 });
  await page.screenshot({ path: join(repository, "docs/console.png") });
});
