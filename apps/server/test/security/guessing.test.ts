import { ManualClock } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { Failures, networkOf } from "../../src/security/failures.js";
import { FairQueue } from "../../src/security/fair-queue.js";
import { Passwords } from "../../src/security/passwords.js";
import { RecentMap } from "../../src/security/recent-map.js";
import { makeHash, matchesHash } from "../../src/security/scrypt.js";
import { Shared } from "./support.js";

// Cost is counted rather than timed: scrypt's work is N times p. The real function then runs at its cheapest.
const work = vi.hoisted(() => ({
  done: 0,
  running: 0,
  most: 0,
  gate: Promise.resolve() as Promise<unknown>,
}));
vi.mock("node:crypto", async (original) => {
  const crypto: any = await original();
  function scrypt(password, salt, length, { N, p }, finish) {
    work.done += N * p;
    work.most = Math.max(work.most, ++work.running);
    crypto.scrypt(password, salt, length, { N: 2 }, async (error, key) => {
      await work.gate;
      work.running--;
      finish(error, key);
    });
  }
  return { ...crypto, scrypt };
});
beforeEach(() => void Object.assign(work, { most: 0, gate: Promise.resolve() }));

const FULL = 2 ** 14 * 5;
const asker = (address = "a", principal = "p") => ({
  address,
  source: `${address} ${principal}`,
  gone: false,
});

async function hashesSpentOn(action: () => Promise<unknown>) {
  const before = work.done;
  await action();
  return Math.round((100 * (work.done - before)) / FULL) / 100;
}

/** A node that has not seen admin's password, as after a restart. */
async function restarted(options = {}) {
  const shared = new Shared();
  await shared.node({ adminPassword: "secret" }).start();
  return shared.node(options).start();
}

function holdHashing() {
  let release;
  work.gate = new Promise((resolve) => {
    release = resolve;
  });
  return release;
}

test("--dev starts and logs in for nothing, while every failure costs one full hash", async () => {
  const node = new Shared().node({ dev: true });
  expect(await hashesSpentOn(node.start)).toBe(0);
  expect(await hashesSpentOn(() => node.login("admin", "password"))).toBe(0);
  const script = "add principal 'ann' 'secret'";
  const { channel } = node.as('"ADMINISTRATOR"');
  expect(await hashesSpentOn(() => channel.request(services.updateAuthenticationStore, { script }))).toBe(1);
  for (const principal of ["admin", "ann", "nobody"]) {
    for (const credentials of ["wrong", Uint8Array.of(1), null])
      expect(await hashesSpentOn(() => node.login(principal, credentials))).toBe(1);
  }
});

test("a principal that a later handler allows costs no hash", async () => {
  const node = await restarted({ authenticators: { "after-system-handler": () => ({ action: "allow" }) } });
  expect(await hashesSpentOn(() => node.login("guest", "token"))).toBe(0);
});

test("thousands of logins with one right password cost one hash", async () => {
  const node = await restarted();
  const crowd = async () => {
    const logins = Array.from({ length: 2000 }, (_, n) =>
      node.login("admin", "secret", `10.0.${n >> 8}.${n & 255}`),
    );
    expect(await Promise.all(logins)).not.toContain(undefined);
  };
  expect(await hashesSpentOn(crowd)).toBe(1);
  expect(await hashesSpentOn(crowd)).toBe(0);
});

test.for(["192.0.2.1", "198.51.100.1"])("a real user at %s does not wait behind a flood", async (address) => {
  const node = await restarted();
  work.most = 0;
  const release = holdHashing();
  let refused = 0;
  const flood = Array.from({ length: 200 }, (_, n) =>
    node.login("admin", `guess ${n}`).then(() => refused++),
  );
  const real = node.login("admin", "secret", address);
  setImmediate(release);
  expect(await real).toBeDefined();
  expect(refused).toBeLessThan(5);
  await Promise.all(flood);
  expect(work.most).toBeLessThanOrEqual(2);
});

test("a password that is changed while it waits to be checked lets nobody in", async () => {
  const node = await restarted();
  const release = holdHashing();
  const login = node.login("admin", "secret");
  const script = "remove principal 'admin'";
  await node.as('"ADMINISTRATOR"').channel.request(services.updateAuthenticationStore, { script });
  release();
  expect(await login).toBeUndefined();
});

test("strangers get few guesses a second at a remembered password, and a familiar source always passes", async () => {
  const clock = new ManualClock();
  const passwords = new Passwords(false, clock);
  const hash = await passwords.hash("secret");
  const right = (familiar) => hashesSpentOn(() => passwords.check(asker(), "secret", hash, familiar));
  for (let guess = 0; guess < 20; guess++) {
    expect(await right(false)).toBe(0);
    await passwords.check(asker(), `guess ${guess}`, hash, false);
  }
  expect([await right(false), await right(true)]).toEqual([1, 0]);
  clock.advance(1000);
  expect(await right(false)).toBe(0);
});

test("failures by reauthentication and by connection slow the same source, and no other", async () => {
  const node = await new Shared().node({ dev: true }).start();
  const { channel } = node.as("");
  const credentials = { kind: "password", data: Buffer.from("wrong") } as const;
  for (let count = 0; count < 3; count++)
    expect(await channel.request(services.changePrincipal, { principal: "admin", credentials })).toBe(false);
  const order = [];
  const login = (principal, address) =>
    node.login(principal, "password", address).then((allowed) => order.push([principal, address, !!allowed]));
  await Promise.all([login("admin", ""), login("admin", "192.0.2.9"), login("client", "")]);
  expect(order.at(-1)).toEqual(["admin", "", true]);
});

test("the delay grows to two seconds and no further, and ends with a success or with time", () => {
  const clock = new ManualClock();
  const failures = new Failures(clock);
  const fail = () => {
    failures.record("a", false);
    return failures.delayMs("a");
  };
  expect(Array.from({ length: 8 }, fail)).toEqual([0, 0, 125, 250, 500, 1000, 2000, 2000]);
  expect(Array.from({ length: 2000 }, fail).at(-1)).toBe(2000);
  clock.advance(15 * 60_000);
  expect([fail(), fail(), fail()]).toEqual([0, 0, 125]);
  failures.record("a", true);
  expect(failures.delayMs("a")).toBe(0);
});

test("an IPv6 party is its /64", () => {
  const addresses = ["192.0.2.1", "2001:db8::1", "2001:db8:0:0:1:2:3:4", "2001:db8::1:0:0:0:1", "::1"];
  expect(addresses.map(networkOf)).toEqual([
    "192.0.2.1",
    "2001:db8:0:0",
    "2001:db8:0:0",
    "2001:db8:0:1",
    "0:0:0:0",
  ]);
});

test("each address has a turn before any has a second, and those who have gone get none", async () => {
  const job = fc.record({ address: fc.constantFrom("a", "b", "c"), gone: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(job), async (jobs) => {
      const queue = new FairQueue(1);
      const served = [];
      await Promise.all([
        queue.add(asker("first"), "first", async () => {}),
        ...jobs.map(({ address, gone }, n) =>
          queue.add({ ...asker(address), gone }, `${n}`, async () => served.push(address)),
        ),
      ]);
      const waiting = jobs.filter(({ gone }) => !gone).map(({ address }) => address);
      expect([...served].sort()).toEqual(waiting.sort());
      const parties = new Set(waiting);
      expect(new Set(served.slice(0, parties.size))).toEqual(parties);
    }),
  );
});

test("a hash is salted, and matches only its password", async () => {
  const password = fc.string({ unit: fc.constantFrom("a", "é", "\0", " "), maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(password, password, async (one, other) => {
      const hash = await makeHash(one, { ln: 2, p: 1 });
      expect([await matchesHash(one, hash), await matchesHash(other, hash)]).toEqual([true, one === other]);
      expect(await makeHash(one, { ln: 2, p: 1 })).not.toBe(hash);
    }),
    { examples: [["a", "a\0"]] },
  );
});

test("a recent map keeps the latest entries and drops old ones", () => {
  const map = new RecentMap(10);
  for (let n = 0; n < 105; n++) map.set(`${n}`, n);
  expect([map.get("95"), map.get("104"), map.get("84")]).toEqual([95, 104, undefined]);
});
