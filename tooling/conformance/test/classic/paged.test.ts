import { MField, MRecord, orderBy, PagedRecordTopicData } from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { clients, nextEvent, ours, pairs, serverForTest } from "../support/clients.js";
import { publish, range, subscribe, subscribePaged, topicsSeenBy } from "./support.js";

const metadata = new MRecord("line", [MField.integer("key"), MField.string("text")]);
const keysOf = ({ lines }) => lines.map((line) => Number(line.get(0)));

async function publishLines(server, client, keys, options = {}) {
  const data = new PagedRecordTopicData(metadata, { comparator: orderBy(metadata, "key") });
  for (const key of keys) data.add([key, ""]);
  const session = await server.connect(client, "control");
  return { data, session, publisher: await publish(session, "lines", data, options) };
}

function view(session) {
  const seen = [];
  const subscriber = subscribePaged(session, "lines");
  for (const name of ["page", "add", "update", "status"])
    subscriber.on(name, (notification) => seen.push(notification));
  return { subscriber, seen };
}

describe.for(pairs)("$name", ({ first, second }) => {
  test("each subscriber moves through its own view, and hears of the changes to it", async () => {
    const server = await serverForTest();
    const { data } = await publishLines(server, first, range(1, 7));
    const session = await server.connect(second);
    const [{ subscriber, seen }, other] = [view(session), view(session)];
    const pages = await Promise.all([
      subscriber.open(3),
      ...["next", "last", "next", 2, "prior", -1].map((to) => subscriber.page(to)),
    ]);
    expect(pages.map(keysOf)).toEqual([[1, 2, 3], [4, 5, 6], [7], [7], [4, 5, 6], [1, 2, 3], [7]]);
    await other.subscriber.open(2);

    seen.length = 0;
    data.add([8, ""]);
    data.update([8, "eight"]);
    data.remove([3]);
    await expect.poll(() => seen.map(({ type }) => type)).toEqual(["add", "update", "status"]);
    expect([keysOf(seen[0]), seen[1].index, seen[1].line.fields()]).toEqual([[8], 1, ["8", "eight"]]);
    expect(seen[2].status).toEqual({ currentPage: 3, lastPage: 3, totalLines: 7, isDirty: true });
    expect(keysOf(await subscriber.page("refresh"))).toEqual([8]);

    await subscriber.closeView();
    data.add([9, ""]);
    await expect(subscriber.page(1)).rejects.toThrow(/not open/);
    expect([seen.length, other.seen.map(({ type }) => type)]).toEqual([4, ["page"]]);

    await subscriber.close();
    const onlooker = await server.connect(second);
    session.close();
    await expect.poll(() => topicsSeenBy(onlooker)).toEqual(["lines"]);
  });

  test("a view can be opened before there is a publisher, and outlasts a replaced one", async () => {
    const server = await serverForTest();
    const { subscriber, seen } = view(await server.connect(second));
    const opened = subscriber.open(2, 2);
    const old = await publishLines(server, first, range(1, 4));
    expect(keysOf(await opened)).toEqual([3, 4]);

    const closed = nextEvent(old.publisher, "close");
    await publishLines(server, first, range(11, 14), { replace: true });
    expect(await closed).toEqual(["replaced"]);
    await expect
      .poll(() => seen.map(keysOf))
      .toEqual([
        [3, 4],
        [13, 14],
      ]);
  });
});

describe.for(clients)("$name", (client) => {
  test("a view whose queue overflows is sent its page again", async () => {
    const server = await serverForTest({ maxQueueBytes: 100_000 });
    const { data, publisher } = await publishLines(server, ours, [1]);
    const session = await server.connect(client);
    const { subscriber, seen } = view(session);
    await subscriber.open(5);
    const release = server.hold(session);
    for (const round of range(1, 100)) data.update([1, String(round).padEnd(4000)]);
    await publisher.flush();
    release();
    await expect.poll(() => seen.at(-1).lines?.[0].get(1).trim()).toBe("100");
  });

  test("a move made during a cut is made once", async () => {
    const server = await serverForTest({ sticky: true });
    await publishLines(server, ours, range(1, 5));
    const session = await server.connect(client, "client", {
      reconnect: { timeout: 60_000, strategy: (retry) => setTimeout(retry, 20) },
    });
    const { subscriber } = view(session);
    await subscriber.open(1);
    server.cut(session);
    await nextEvent(session, "disconnect");
    expect(keysOf(await subscriber.page("next"))).toEqual([2]);
    expect(keysOf(await subscriber.page("refresh"))).toEqual([2]);
  });
});

test("a page that is too large is refused, and the publisher carries on", async () => {
  const server = await serverForTest();
  const { session } = await publishLines(server, ours, range(1, 900), {
    maxLinesPerPage: 800,
    maxMessageBytes: 3000,
  });
  const { subscriber } = view(session);
  await expect(subscriber.open(801)).rejects.toThrow(/from 1 to 800/);
  await expect(subscriber.open(800)).rejects.toThrow(/too large/);
  expect(keysOf(await subscriber.open(1))).toEqual([1]);
  expect((await nextEvent(subscribe(session, "lines"), "error"))[0].message).toMatch(/use subscribePaged/);
});

test.for(clients)(
  "closing removes the topics of open views, whatever the path, with $name",
  async (client) => {
    const server = await serverForTest();
    const session = await server.connect(client, "control");
    const path = 'a.b/("c\\")+';
    const publisher = await publish(session, path, new PagedRecordTopicData(metadata));
    await subscribePaged(session, path).open(1);
    expect(await topicsSeenBy(session)).toHaveLength(2);
    await publisher.close();
    expect(await topicsSeenBy(session)).toEqual([]);
  },
);
