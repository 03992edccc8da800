import { datatypes, TopicSpecification, TopicType } from "@effuse/client";
import { expect, test } from "vitest";
import { useChromium } from "./chromium.js";
import { choose, consoleUrl, publish, signIn, textOf, textsOf, visit } from "./console-page.js";
import { memoryServer } from "./memory-server.js";

const open = useChromium();
const VALUE = '[aria-label="Value"]';

async function setUp(fill, principal = "admin", hash = "") {
  const server = await memoryServer();
  const admin = await server.connect("admin");
  await fill(admin);
  const page = await signIn(await open(consoleUrl(server, hash)), principal);
  // Playwright is told of every WebSocket message, which makes a long listing slow.
  await page.locator(".total", { hasText: /topics?$/ }).waitFor({ timeout: 120_000 });
  return { server, admin, page };
}

async function edit(page, text) {
  if (!(await page.getByLabel("New value").isVisible()))
    await page.getByRole("button", { name: "Edit" }).click();
  if (text !== undefined) await page.getByLabel("New value").fill(text);
  await page.keyboard.press("Control+Enter");
}

const valueAt = async (session, path) =>
  String((await session.fetchRequest().withValues(datatypes.any()).fetch(`>${path}`)).results()[0].value());

test("the tree follows topics as they come, change and go", async () => {
  const { admin, page } = await setUp((admin) => publish(admin, "a/b", "string", "one"));
  await textsOf(page, ".name").toEqual(["a", "b"]);
  await textOf(page, ".tree").toContain("one");
  await publish(admin, "a/b", "string", "two");
  await textOf(page, ".tree").toContain("two");

  await choose(page, "b");
  await textOf(page, VALUE).toContain("two");
  await publish(admin, "a/a", "int64", 1);
  await admin.topics.remove("a/b");
  await textsOf(page, ".name").toEqual(["a", "a"]);
  await textOf(page, ".topic").toContain("There is no topic here");
});

test("100,000 topics are searched and scrolled with a screenful of rows and one subscription", async () => {
  const name = (index) => `item-${String(index).padStart(5, "0")}`;
  const { admin, page } = await setUp(async (admin) => {
    for (let start = 0; start < 100_000; start += 2000) {
      await Promise.all(
        Array.from({ length: 2000 }, (_, at) =>
          publish(admin, `big/${name(start + at)}`, "int64", start + at, { PERSISTENT: "false" }),
        ),
      );
    }
  });
  await textOf(page, ".total").toBe("100,000 topics");
  await choose(page, "big");
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await textOf(page, VALUE).toContain("99999");
  await textOf(page, ".tree").toContain("item-99998");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(50);

  await page.getByLabel("Search topics").fill("ITEM-5432");
  await textOf(page, ".total").toBe("10 of 100,000 topics");
  await choose(page, "big/item-54321");
  await textOf(page, VALUE).toContain("54321");

  const [{ $SessionId }] = (
    await admin.clients.fetchRequest().filter("$Environment ne ''").last(1).fetch()
  ).results();
  const selections = Object.values(await admin.clients.getTopicSelections($SessionId)).flat();
  expect(selections.map(({ selector }: any) => String(selector))).toEqual([">big/item-54321"]);
}, 180_000);

test("records are a table with the schema's names, and only what changed is marked", async () => {
  const schema = datatypes
    .recordv2()
    .schemaBuilder()
    .record("line", 0, -1)
    .string("item")
    .decimal("price", 2)
    .build();
  const set = (admin, price) =>
    publish(
      admin,
      "order",
      "record_v2",
      schema
        .fromObject({
          line: [
            { item: "tea", price: 1 },
            { item: "jam", price },
          ],
        })
        .asValue(),
      {
        SCHEMA: schema.asJSON(),
      },
    );
  const { admin, page } = await setUp((admin) => set(admin, 2), "admin", "#topics?path=order");
  await textsOf(page, ".records thead th").toEqual(["line", "item", "price"]);
  await textsOf(page, ".records td").toEqual(["tea", "1.00", "jam", "2.00"]);
  await textsOf(page, "mark").toEqual([]);
  await set(admin, 2.5);
  await textsOf(page, "mark.up").toEqual(["2.50"]);
  await textsOf(page, "mark").toHaveLength(1);

  await edit(page, '[["tea", "dear"]]');
  await textOf(page, "[role=alert]").toMatch(/price.*decimal/);
  await edit(page, '[["tea", "3.00"]]');
  await expect.poll(() => valueAt(admin, "order")).toBe('[["tea","3.00"]]');
});

test("numbers are charted, and a time series lists its events and takes new ones", async () => {
  const { admin, page } = await setUp(async (admin) => {
    await publish(admin, "json", "json", { name: "x", level: 1 });
    const properties = { TIME_SERIES_EVENT_VALUE_TYPE: "double", TIME_SERIES_SUBSCRIPTION_RANGE: "limit 10" };
    await admin.topics.add("series", new TopicSpecification(TopicType.TIME_SERIES, properties));
    for (const value of [1.5, 4.5]) await admin.timeseries.append("series", value, datatypes.double());
  });
  await choose(page, "json");
  await textOf(page, VALUE).toContain('"level": 1');
  await publish(admin, "json", "json", { name: "x", level: 7 });
  await textsOf(page, "mark").toEqual(["7"]);
  await textsOf(page, "figcaption > *").toEqual(["level", "1 to 7"]);

  await textOf(page, ".tree").toContain("4.5");
  await choose(page, "series");
  await edit(page, "3");
  await textsOf(page, '[aria-label="Events"] code').toEqual(["3", "4.5", "1.5"]);
  expect(await page.locator("polyline").getAttribute("points")).toBe("0,95 50,5 100,50");
});

test("each type is edited exactly, and bad text changes nothing", async () => {
  const cases = [
    ["json", {}, "{", '{"__proto__":{"id":9007199254740993}}'],
    ["int64", 1, "9223372036854775808", "9223372036854775807"],
    ["double", 1, "", "2.5"],
    ["string", "a", undefined, " two\nlines "],
  ];
  const { admin, page } = await setUp(async (admin) => {
    for (const [type, first] of cases) await publish(admin, type, type, first);
    await publish(admin, "binary", "binary", Uint8Array.of(1));
  });
  for (const [type, , bad, good] of cases) {
    await choose(page, type);
    await textOf(page, ".topic h2").toBe(type);
    const before = await valueAt(admin, type);
    if (bad !== undefined) {
      await edit(page, bad);
      await textOf(page, "[role=alert]").toContain("Not saved");
      expect(await valueAt(admin, type)).toBe(before);
    }
    await edit(page, good);
    await expect.poll(() => valueAt(admin, type)).toBe(good);
  }
  await choose(page, "binary");
  await textOf(page, ".hex").toBe("01 ");
  await edit(page, "01 ff");
  await textsOf(page, "mark").toEqual(["ff"]);
});

test("bytes that are not a value of their type get a message", async () => {
  const { page } = await setUp((admin) =>
    publish(admin, "bad", "json", datatypes.json().readValue(Uint8Array.of(0x9f))),
  );
  await textOf(page, ".tree").toContain("unreadable");
  await choose(page, "bad");
  await textOf(page, "[role=alert]").toContain("not a value of their type");
});

test("it works by keyboard alone", async () => {
  const { admin, page } = await setUp(async (admin) => {
    for (const path of ["fruit/apple", "fruit/pear", "veg/leek"])
      await publish(admin, path, "string", `a ${path}`);
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("/", "ArrowDown", "ArrowLeft");
  await textsOf(page, ".name").toEqual(["fruit", "veg", "leek"]);
  await press("ArrowRight", "ArrowRight", "ArrowDown", "Enter");
  await textOf(page, VALUE).toContain("a fruit/pear");

  await press("/", "l", "e", "e", "Enter", "Enter");
  await textOf(page, VALUE).toContain("a veg/leek");
  await press("Tab", "Tab", "Tab", "Enter", "Control+a", "x", "Control+Enter");
  await expect.poll(() => valueAt(admin, "veg/leek")).toBe("x");
  await textOf(page, ":focus").toBe("Edit");
});

test("users' text stays text", async () => {
  const markup = '<img src=x onerror="document.title=1">&amp;?#%\n<b>';
  const { page } = await setUp(async (admin) => {
    await publish(admin, `__proto__/${markup}`, "json", { [markup]: markup });
    await admin.security.updateSecurityStore(
      admin.security.securityScriptBuilder().setGlobalPermissions("<b>role", []).build(),
    );
  });
  await textsOf(page, ".name").toEqual(["__proto__", markup]);
  await page.getByRole("treeitem").last().click();
  await textOf(page, ".topic h2").toBe(`__proto__/${markup}`);
  await textOf(page, VALUE).toContain(`${JSON.stringify(markup)}: ${JSON.stringify(markup)}`);
  expect(await page.locator("main img, main b").count()).toBe(0);
  await visit(page, "Roles");
  await textsOf(page, "h3").toContain("<b>role");
  expect(await page.title()).toBe("Effuse console");
});

async function closeOrders(admin) {
  for (const path of ["orders/1", "orders2/1", "prices/1"]) await publish(admin, path, "int64", 1);
  await admin.security.updateSecurityStore('set "TRADER" path "orders" permissions [READ_TOPIC]');
}

test("a session that may not select everything is told so, and can name a branch", async () => {
  const { page } = await setUp(closeOrders, "client");
  await textOf(page, "[role=alert]").toContain("SELECT_TOPIC");
  await page.getByLabel("Selector").fill("?prices//");
  await page.keyboard.press("Enter");
  await textsOf(page, ".name").toEqual(["prices", "1"]);

  await choose(page, "1");
  await edit(page, "2");
  await textOf(page, "[role=alert]").toMatch(/^Not saved.*UPDATE_TOPIC/);
});

test("a session that can read the security store is shown all but its closed branches", async () => {
  const { page } = await setUp(closeOrders);
  await textsOf(page, ".name").toEqual(["orders2", "1", "prices", "1"]);
  await textOf(page, ".notice").toMatch(/SELECT_TOPIC: orders$/);
});
