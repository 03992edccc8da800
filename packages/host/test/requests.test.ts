import {
  bytes,
  encodeRequest,
  list,
  ManualClock,
  MessageType,
  recursive,
  service,
  struct,
  text,
  u8,
  variant,
} from "@effuse/wire";
import { expect, test, vi } from "vitest";
import { Delivery, needs } from "../src/index.js";
import { hostByRoles, turns } from "./support.js";

/** A service whose items count how many of them have been decoded. */
function counting() {
  const read = vi.fn(u8.read);
  return { read, write: service(2000, struct({ path: text, items: list({ ...u8, read }) })) };
}

const note = service(2001, struct({ text }));
const close = Uint8Array.of(MessageType.close);

test.for([
  ["at a path", needs.path("UPDATE_TOPIC")],
  ["on the server", needs.global("MODIFY_SESSION")],
] as const)(
  "a large request without its permission %s is refused before it is decoded",
  async ([, permission]) => {
    const { host, connect } = hostByRoles();
    const { read, write } = counting();
    host.gate.handle(write, permission, () => {});
    const body = { path: "a", items: Array(60_000).fill(0) };
    await expect(connect().channel.request(write, body)).rejects.toMatchObject({ code: "ACCESS_DENIED" });
    expect(read).not.toHaveBeenCalled();
    await connect("UPDATE_TOPIC MODIFY_SESSION").channel.request(write, body);
    expect(read).toHaveBeenCalledTimes(60_000);
  },
);

test("decoding is work too: a flood of wide requests is decoded a few to a turn", async () => {
  const { host, connect } = hostByRoles({ clock: new ManualClock() });
  const { read, write } = counting();
  host.gate.handle(write, needs.nothing, () => {});
  const { session } = connect();
  const message = encodeRequest(write, 0, { path: "a", items: Array(60_000).fill(0) });
  for (let sent = 0; sent < 6; sent++) session.received(message);
  expect(read.mock.calls.length).toBeLessThanOrEqual(180_000);
  await expect.poll(() => read.mock.calls.length).toBe(360_000);
});

test("a huge request is decoded in a later turn than it arrived in, and is not overtaken", async () => {
  const { host, connect } = hostByRoles();
  const lengths = [];
  host.gate.handle(note, needs.nothing, ({ text }) => void lengths.push(text.length));
  const { session } = connect();
  for (const length of [1, 5_000_000, 2])
    session.received(encodeRequest(note, 0, { text: "x".repeat(length) }));
  expect(lengths).toEqual([1]);
  await expect.poll(() => lengths).toEqual([1, 5_000_000, 2]);
});

test("a tree counts against the limit on items by its nodes, however shallow it is", async () => {
  const tree = service(
    2002,
    recursive<any>("tree", (self) => variant({ leaf: [0, {}], fork: [1, { left: self, right: self }] })),
  );
  const { host, connect } = hostByRoles();
  host.gate.handle(tree, needs.nothing, () => {});
  const grown = (levels) =>
    levels === 0 ? { kind: "leaf" } : { kind: "fork", left: grown(levels - 1), right: grown(levels - 1) };
  const { channel } = connect();
  await channel.request(tree, grown(15));
  await expect(channel.request(tree, grown(16))).rejects.toThrow("at most 65536 items");
});

test("decoding, the permission and the handler draw on one budget", async () => {
  const { host, connect } = hostByRoles({ limits: { maxRequestSteps: 1000 } });
  const { write } = counting();
  host.gate.handle(
    write,
    needs.custom((_session, _request, work) => work?.spend(400)),
    (_request, _session, work) => work.spend(400),
  );
  const { channel } = connect();
  for (let round = 0; round < 3; round++) await channel.request(write, { path: "a", items: [1] });
  await expect(channel.request(write, { path: "a", items: Array(50).fill(1) })).rejects.toThrow(
    "maxRequestSteps is 1000",
  );
});

test("a request is authorised after it has been prepared, and holds back the next", async () => {
  const { host, connect } = hostByRoles();
  const done = [];
  const prepare = ({ text }) => (text === "slow" ? turns() : undefined);
  host.gate.handle(note, needs.global("VIEW_SERVER"), ({ text }) => void done.push(text), {
    ordering: "exclusive",
    prepare,
  });
  const { channel, setRoles } = connect("VIEW_SERVER");
  await Promise.all(["slow", "quick"].map((text) => channel.request(note, { text })));
  const late = channel.request(note, { text: "slow" });
  await turns(1);
  setRoles("");
  await expect(late).rejects.toMatchObject({ code: "ACCESS_DENIED" });
  expect(done).toEqual(["slow", "quick"]);
});

test("a delivery frees the inbox, and only its answer waits for the link", async () => {
  const { host, connect } = hostByRoles();
  const done = [];
  function* notices() {
    yield void done.push("notice");
  }
  host.gate.handle(
    note,
    needs.nothing,
    ({ text }) => (text === "first" ? new Delivery(notices()) : undefined),
    "exclusive",
  );
  const { channel, session } = connect();
  let drain;
  Object.assign(session.link, { congested: true, whenDrained: (resume) => (drain = resume) });
  const { held } = session.account;
  const [first, second] = ["first", "second"].map((text) =>
    channel.request(note, { text }).then(() => done.push(text)),
  );
  await second;
  expect([session.busy, session.account.held > held]).toEqual([true, true]);
  Object.assign(session.link, { congested: false });
  drain();
  await first;
  await turns(1);
  expect([done, session.busy, session.account.held]).toEqual([["second", "notice", "first"], false, held]);
});

test.for([
  ["is lost", (session) => session.disconnected(), ["a", "b", "c"], "CLOSED_BY_CLIENT"],
  ["ends", (session) => session.close("CONNECTION_LOST", ""), ["a", "b", "c"], "CLOSED_BY_CLIENT"],
  [
    "is closed by an administrator",
    (session) => session.close("CLOSED_BY_CONTROLLER", ""),
    ["a"],
    "CLOSED_BY_CONTROLLER",
  ],
] as const)("after the client's close, a link that %s", async ([, interrupt, applied, reason]) => {
  const { host, connect } = hostByRoles();
  const done = [];
  host.gate.handle(note, needs.nothing, ({ text }) => turns(1).then(() => void done.push(text)), "exclusive");
  const closed = new Promise((resolve) => host.events.add("closed", (_session, why) => resolve(why)));
  const { session } = connect();
  for (const text of "abc") session.received(encodeRequest(note, 0, { text }));
  session.received(close);
  interrupt(session);
  expect(await closed).toBe(reason);
  await turns();
  expect(done).toEqual(applied);
});

test("long text reads the same however it is decoded, and damaged text costs more", async () => {
  const { host, connect } = hostByRoles({ limits: { maxRequestSteps: 50_000 } });
  const seen = [];
  host.gate.handle(note, needs.nothing, ({ text }) => void seen.push(text));
  const { channel } = connect();
  const texts = ["x", "\ufeffé€😀"].map((unit) => unit.repeat(400_000 / Buffer.byteLength(unit)));
  for (const text of texts) await channel.request(note, { text });
  const damaged = (length) => channel.request({ ...note, request: bytes }, new Uint8Array(length).fill(0xff));
  await damaged(100_000);
  await expect(damaged(400_000)).rejects.toThrow("maxRequestSteps is 50000");
  expect(seen).toEqual([...texts, "\ufffd".repeat(100_000)]);
});
