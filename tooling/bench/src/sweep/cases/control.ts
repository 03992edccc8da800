import * as services from "@effuse/protocol/services";
import { joined, json, MOST, times } from "../bodies.js";
import type { Caller } from "../caller.js";
import { crowdOf, type Stage, type Trial } from "../trial.js";

/** Two controllers, and an administrator. */
type Cast = Record<"first" | "second" | "admin", Caller> & Stage;
type Act = (cast: Cast) => Promise<unknown>;

const trial = (service: string, input: string, measured: Act, prepare?: Act): Trial => ({
  service,
  input,
  async run(stage) {
    const { connect } = stage;
    const cast = {
      ...stage,
      first: await connect("control"),
      second: await connect("control"),
      admin: await connect("admin"),
    };
    await prepare?.(cast);
    await stage.begin();
    await measured(cast);
  },
});

const CROWD = 5000;
const crowd: Act = (stage) => crowdOf(stage, CROWD);
const IN_CROWD = "$Principal is ''";
const CLAUSES = joined(" or ", () => "a is''");
const PATTERNS = times(200, () => "a matches '.*b'").join(" or ");
const binding = { service: 0, group: "" };
const value = { type: "json", data: json(1) };
const options = { priority: "default", headers: [] } as const;
const longName = (index: number): string => `${index}`.padEnd(1000, "x");

const byFilter =
  (filter: string): Act =>
  ({ first }) =>
    first.attempt(services.setConflationByFilter, 1, () => ({ filter, on: true }));
const setProperties = (caller: Caller, entries: [string, string][], count = 1) =>
  caller.attempt(services.setProperties, count, (index) => ({
    sessionId: caller.id,
    set: new Map([...entries, ["round", `${index}`]]),
    remove: undefined,
  }));
const listen = (caller: Caller, count: number, filterAt: (index: number) => string) =>
  caller.attempt(services.addSessionListener, count, (listener) => ({
    cluster: true,
    filter: filterAt(listener),
    keys: ["*F", "*U"],
    after: undefined,
    listener: listener + 1e6,
  }));
const handle = (caller: Caller, count: number, keys: string[] = []) =>
  caller.attempt(services.addRequestHandler, count, (index) => ({
    binding,
    path: longName(index),
    keys,
    listener: index + 1e6,
  }));
const lock = (caller: Caller) =>
  caller.attempt(services.acquireLock, 10_000, (index) => ({
    name: longName(index),
    requestId: index,
    scope: "session" as const,
  }));
const waitForLocks: Act = async ({ first, second }) => {
  await lock(second);
  await lock(first);
};
const revoke: Act = ({ admin, first }) =>
  admin.ask(services.changeRoles, {
    sessionId: first.id,
    remove: ["CLIENT_CONTROL", "TOPIC_CONTROL", "AUTHENTICATION_HANDLER"],
    add: [],
  });

export const controlTrials: Trial[] = [
  trial("setConflationByFilter", "6,500 clauses, on 5,000 sessions", byFilter(CLAUSES), crowd),
  trial(
    "setConflationByFilter",
    "7,000 lists of roles, on 5,000 sessions",
    byFilter(`$Roles in [${times(7000, (index) => `"'${index}'"`).join("")}]`),
    crowd,
  ),
  trial(
    "setConflationByFilter",
    "the costliest patterns",
    byFilter(
      times(5, () => "a matches '.*a.{10}'")
        .join(" or ")
        .padEnd(65_000),
    ),
  ),
  trial("setConflationByFilter", "200 patterns, on a million letters", byFilter(PATTERNS), ({ first }) =>
    setProperties(first, [["a", "ж".repeat(1e6)]]),
  ),
  trial(
    "setProperties",
    "17,000 keys, with a listener",
    ({ first }) =>
      setProperties(
        first,
        times(17_000, (index) => [`k${index}`, "v"]),
      ),
    ({ second }) => listen(second, 1, () => "all"),
  ),
  trial(
    "setProperties",
    "100 kB 1,500 times, with a stalled listener",
    ({ first }) =>
      first.attempt(services.setProperties, 1500, (index) => ({
        sessionId: first.id,
        set: new Map([["a", `${index}`.padEnd(100_000)]]),
        remove: undefined,
      })),
    async ({ second }) => {
      await listen(second, 1, () => "all");
      second.stall();
    },
  ),
  trial(
    "changeRolesByFilter",
    "5,000 sessions",
    ({ first }) =>
      first.ask(services.changeRolesByFilter, { filter: IN_CROWD, remove: [], add: ["OPERATOR"] }),
    crowd,
  ),
  trial(
    "closeByFilter",
    "5,000 sessions",
    ({ first }) => first.ask(services.closeByFilter, { filter: IN_CROWD }),
    crowd,
  ),
  trial(
    "subscribeByFilter",
    "5,000 sessions",
    ({ first }) => first.ask(services.subscribeByFilter, { filter: IN_CROWD, selector: "?t/.*", scope: "" }),
    crowd,
  ),
  trial(
    "requestToFilter",
    "5,000 sessions",
    ({ first }) => first.ask(services.requestToFilter, { filter: IN_CROWD, path: "p", value, listener: 1 }),
    crowd,
  ),
  trial(
    "messageToFilter",
    "16 MB to 40 sessions",
    ({ first }) =>
      first.ask(services.messageToFilter, {
        filter: IN_CROWD,
        path: "p",
        content: { encoding: 0, data: new Uint8Array(16e6) },
        options,
        unused: 0,
      }),
    (stage) => crowdOf(stage, 40),
  ),
  trial(
    "fetchSessions",
    "5,000 sessions",
    ({ first }) =>
      first.ask(services.fetchSessions, {
        filter: "all",
        keys: undefined,
        from: undefined,
        to: undefined,
        limit: undefined,
        maxBytes: MOST,
        withStartTime: true,
      }),
    crowd,
  ),
  trial("addSessionListener", "among 5,000 sessions", ({ first }) => listen(first, 1, () => "all"), crowd),
  trial("addSessionListener", "300 of 6,500 clauses", ({ first }) =>
    listen(first, 300, (index) => `${CLAUSES} or a is '${index}'`),
  ),
  trial(
    "addSessionListener",
    "patterns to the limit, and then logins and a large change",
    async (cast) => {
      await crowdOf(cast, 20);
      await setProperties(cast.second, [["a", "a".repeat(20_000)]]);
    },
    ({ first }) => listen(first, 60, (index) => `${PATTERNS} or a is '${index}'`),
  ),
  trial("addRequestHandler", "200 with 16,000 keys", ({ first }) =>
    handle(
      first,
      200,
      times(16_000, (index) => (1296 + index).toString(36)),
    ),
  ),
  trial("changeRoles", "ending 10,000 listeners", revoke, ({ first }) =>
    listen(first, 10_000, (index) => `a is '${index}'`),
  ),
  trial("changeRoles", "ending 10,000 handlers", revoke, ({ first }) => handle(first, 10_000)),
  trial("changeRoles", "ending 10,000 waits for locks", revoke, waitForLocks),
  trial("acquireLock", "10,000 handed over", async ({ second }) => second.drop(), waitForLocks),
  trial(
    "listLocks",
    "10,000 names of 1 kB",
    ({ admin }) => admin.ask(services.listLocks, undefined),
    ({ first }) => lock(first),
  ),
];
