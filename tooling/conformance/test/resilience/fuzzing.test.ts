import { once } from "node:events";
import { encodeRequest, Reader } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clients, ours, serverForTest } from "../support/clients.js";
import { asPrincipal, rawSession } from "../support/raw.js";

const PING_CID = 99;

/** A server whose faults are collected, and one bystander of each client. `check` shows that they are unharmed. */
async function watchedServer() {
  const faults = [];
  const quiet = () => {};
  const server = await serverForTest({
    requestTimeoutMs: 200,
    log: { debug: quiet, info: quiet, warn: quiet, error: (...entry) => faults.push(entry) },
  });
  const { datatypes, topics } = ours.api;
  const publisher = await server.connect(ours, "admin");
  await publisher.topics.add("bystander", topics.TopicType.DOUBLE);
  const heard = [[], []];
  for (const [index, client] of clients.entries()) {
    const session = await server.connect(client);
    session.on("disconnect", () => faults.push("a bystander lost its connection"));
    session
      .addStream("bystander", client.api.datatypes.double())
      .on("value", (_path, _specification, value) => heard[index].push(value));
    await session.select("bystander");
  }
  const published = [];
  async function check() {
    await publisher.topicUpdate.set(
      "bystander",
      datatypes.double(),
      published[published.push(published.length) - 1],
    );
    await expect.poll(() => heard).toEqual([published, published]);
    expect(faults).toEqual([]);
  }
  return { server, check };
}

// Awkward for some parser each, and none that an administrator could rightly use against the bystanders.
const TEXTS = [
  "",
  "/",
  "fuzz",
  "fuzz/a",
  "fuzz//b",
  ">fuzz",
  "?fuzz//",
  "*fuzz.*",
  "#>fuzz////?fuzz/(",
  "?fuzz/(a+)+b",
  "__proto__",
  "$Roles",
  "*F",
  "\0",
  "é😀",
  "json",
  "string",
  "true",
  "limit 3",
  "CONFLATION",
  "SCHEMA",
  "REMOVAL",
  "OWNER",
  "VALIDATE_VALUES",
  "TIME_SERIES_EVENT_VALUE_TYPE",
  "when no updates for 1s",
  "A is 'x'",
  "not (",
  '[{"op":"add","path":"/a","value":1}]',
  '[{"op":"move"}]',
  'set "F" permissions []',
  "add principal",
  "x".repeat(5000),
];
const NUMBERS = [0, 0, 1, 1, 2, 3, -1, 15, 2 ** 31 - 1, -(2 ** 31), 2 ** 20];
const BYTES = ["", "f6", "01", "6161", "bf616101ff", "9f", "fb0000", "0005", "5affffffff"].map((hex) =>
  Buffer.from(hex, "hex"),
);

/** Draws a well-formed body by letting a service's own codec read from a source of choices. */
function bodyFrom(codec, choices) {
  let next = 0;
  const pick = (options) => options[choices[next++ % choices.length] % options.length];
  const reader = Object.assign(new Reader(new Uint8Array(0)), {
    u8: () => pick([0, 0, 0, 0, 1, 1, 1, 2, 3, 5, 15, 15, 16, 17]),
    varint: () => pick(NUMBERS),
    count: () => pick([0, 0, 1, 2]),
    text: () => pick(TEXTS),
    bytes: () => pick(BYTES),
  });
  try {
    return { body: codec.read(reader) };
  } catch {
    return undefined;
  }
}

function mutate(bytes, [kind, where, byte]) {
  const at = where % bytes.length;
  if (kind === "cut") return bytes.subarray(0, at);
  if (kind === "grow") return Uint8Array.of(...bytes, byte);
  return kind === "set" ? bytes.with(at, byte) : bytes;
}

test.for(["", "admin"])(
  "no request from %j, sound or damaged, stalls or harms anyone else",
  { timeout: 180_000 },
  async (principal) => {
    const { server, check } = await watchedServer();
    const open = () => rawSession(server, `v=29&r=0${principal && asPrincipal(principal)}`);
    const mutation = fc.tuple(
      fc.constantFrom("none", "none", "none", "none", "cut", "grow", "set"),
      fc.nat(),
      fc.nat(255),
    );
    const cases = fc.sample(
      fc.tuple(fc.array(fc.nat(1000), { minLength: 30, maxLength: 30 }), mutation),
      8000,
    );
    const tally = { answered: 0, closed: 0 };
    const entries = Object.entries<any>(services);
    let raw = await open();

    for (const [index, [name, service]] of entries.entries()) {
      const drawn = cases
        .slice(index * 40)
        .flatMap(([choices, damage]) =>
          [bodyFrom(service.request, choices) ?? []].flat().map(({ body }) => ({ body, damage })),
        );
      expect(drawn.length, name).toBeGreaterThan(10);
      for (const { body, damage } of drawn.slice(0, 40)) {
        const { socket, closed, messages } = raw;
        messages.length = 0;
        socket.send(mutate(encodeRequest(service, 7, body), damage));
        socket.send(encodeRequest(services.userPing, PING_CID, undefined));
        const ponged = async () => {
          while (!messages.some(([type, cid]) => type === 6 && cid === PING_CID))
            await once(socket, "message");
          return "answered";
        };
        const outcome = await Promise.race([ponged(), closed.then(() => "closed")]);
        tally[outcome]++;
        if (outcome === "closed") raw = await open();
      }
      await check();
    }
    expect(tally.answered).toBeGreaterThan(1500);
    expect(tally.closed).toBeGreaterThan(300);
  },
);

test("no handshake goes unanswered, or harms anyone else", async () => {
  const { server, check } = await watchedServer();
  const junk = fc.oneof(
    fc.constantFrom(
      "",
      "-1",
      "1e99",
      "9".repeat(30),
      "%",
      "%00",
      "{}",
      "null",
      '{"__proto__":"x"}',
      "AQ",
      "AQ%3D%3D",
      "Af%2F%2F%2F%2F8P",
    ),
    fc.string().map(encodeURIComponent),
  );
  const part = (sound) => fc.oneof({ weight: 3, arbitrary: fc.constant(sound) }, junk);
  const query = fc.record(
    {
      v: part("29"),
      ty: part("WB"),
      ca: part("10"),
      r: part("0"),
      sp: part("%7B%7D"),
      c: junk,
      cs: part("1"),
      ss: part("0"),
      username: part("client"),
      password: part("AQhwYXNzd29yZA%3D%3D"),
    },
    { requiredKeys: ["v", "r"] },
  );
  const codes = await Promise.all(
    fc.sample(query, 400).map(async (parameters) => {
      const { handshake, socket } = await rawSession(
        server,
        Object.entries(parameters)
          .map((entry) => entry.join("="))
          .join("&"),
      );
      socket.terminate();
      return handshake[2];
    }),
  );
  expect([...new Set(codes)].sort()).toEqual([100, 102, 115, 116, 117]);
  await check();
});
