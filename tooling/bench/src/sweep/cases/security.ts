import { toCredentials } from "@effuse/protocol";
import { defaultLimits } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { fill, joined, specification, TYPES, times } from "../bodies.js";
import type { Caller } from "../caller.js";
import { crowdOf, type Stage, type Trial } from "../trial.js";

type Act = (admin: Caller, stage: Stage) => Promise<unknown>;

const trial = (service: string, input: string, measured: Act, prepare?: Act): Trial => ({
  service,
  input,
  async run(stage) {
    const admin = await stage.connect("admin");
    await prepare?.(admin, stage);
    await stage.begin();
    await measured(admin, stage);
  },
});

const name = (index: number): string => index.toString(36);
const longest = (commandAt: (index: number) => string): string =>
  joined(" ", commandAt, defaultLimits.maxScriptBytes - 200);
const security =
  (script: () => string): Act =>
  (admin) =>
    admin.attempt(services.updateSecurityStore, 1, () => ({ script: script() }));
const authentication =
  (script: () => string): Act =>
  (admin) =>
    admin.attempt(services.updateAuthenticationStore, 1, () => ({ script: script() }));

const paths = (tag: string): string =>
  longest((index) => `set "U" path "users/${tag}${name((index * 7919) % 1_000_003)}" permissions []`);
const largeStore: Act = async (admin) => {
  for (const tag of "abc") await admin.ask(services.updateSecurityStore, { script: paths(tag) });
};
const chain = (): string => longest((index) => `set "r${name(index)}" includes ["r${name(index + 1)}"]`);
const costly = (index: number): string => `.*a.{9}${name(index)}`;

const policies =
  (count: number, policyAt: (index: number) => string): Act =>
  (admin) =>
    admin.attempt(services.addTopic, count, (index) => ({
      path: `t/${index}`,
      specification: specification(TYPES.json, { REMOVAL: policyAt(index) }),
    }));
const selecting =
  (selector: string): Act =>
  async (_, { connect }) =>
    (await connect()).attempt(services.select, 1, () => ({ selector, scope: "" }));

const scripts: Record<string, () => string> = {
  "many roles": () => longest((index) => `set"${name(index)}"permissions`),
  "many paths, and a fault at the end": () => `${paths("a")} oops`,
  "deep paths": () => longest((index) => `isolate path "${name(index)}${"/a".repeat(2040)}"`),
  "one long list": () => `set "X" includes [${longest((index) => `"${name(index)}"`)}]`,
  "a name of 2 million escapes": () => `set "${"\\\\".repeat(2e6)}" permissions []`,
  "a long chain of roles": chain,
};

export const securityTrials: Trial[] = [
  ...Object.entries(scripts).map(([input, script]) => trial("updateSecurityStore", input, security(script))),
  trial(
    "updateSecurityStore",
    "one command, on a store of 12 MB",
    security(() => 'set "X" permissions []'),
    largeStore,
  ),
  trial(
    "updateSecurityStore",
    "under 3,000 subscribers",
    security(() => 'set "X" permissions []'),
    async (admin, stage) => {
      await fill(admin, 200);
      for (const reader of await crowdOf(stage, 3000))
        await reader.ask(services.select, { selector: "?t/", scope: "" });
    },
  ),
  trial(
    "getSecurityStore",
    "a store of 12 MB",
    (admin) => admin.attempt(services.getSecurityStore, 1, () => undefined),
    largeStore,
  ),
  trial(
    "getSecurityScript",
    "a store of 12 MB",
    (admin) => admin.attempt(services.getSecurityScript, 1, () => undefined),
    largeStore,
  ),
  ...(["keepAnswers", "dropIsolation"] as const).map((action) =>
    trial(
      "changeStore",
      `${action}, on a store of 4 MB`,
      (admin) =>
        admin.attempt(services.changeStore, 1, () => ({
          store: "security" as const,
          action,
          script: "",
          dryRun: false,
        })),
      security(() => paths("a")),
    ),
  ),
  trial("select", "a pattern past 300,000 rules", selecting("?.*/zz.*"), largeStore),
  trial(
    "select",
    "2,000 patterns past 300,000 rules",
    selecting(`#${times(2000, (index) => `?users/zz${name(index)}.*`).join("////")}`),
    largeStore,
  ),
  trial(
    "updateAuthenticationStore",
    "100,000 passwords",
    authentication(() => times(100_000, (index) => `add principal "${name(index)}" "password"`).join(" ")),
  ),
  trial(
    "updateAuthenticationStore",
    "100 costly patterns",
    authentication(() =>
      times(
        100,
        (index) => `trust client proposed property "k${index}" if value matches "${costly(index)}"`,
      ).join(" "),
    ),
  ),
  trial(
    "changeRoles",
    "a role at the top of a long chain",
    async (admin, { connect }) => {
      const guest = await connect();
      await admin.attempt(services.changeRoles, 1, () => ({ sessionId: guest.id, remove: [], add: ["r0"] }));
      await guest.attempt(services.addTopic, 50, () => ({
        path: "a/b",
        specification: specification(TYPES.json),
      }));
    },
    security(chain),
  ),
  trial("reauthenticate", "100 with 15,000 properties", async (_, { connect }) => {
    const proposed = new Map(times(15_000, (index) => [name(index), "x"]));
    await (await connect()).attempt(services.reauthenticate, 100, () => ({
      principal: "client",
      credentials: toCredentials("password"),
      proposed,
    }));
  }),
  trial(
    "addTopic",
    "a policy of 64 kB of costly filters",
    policies(
      1,
      () => `when ${joined(" or ", (index) => `no session has "a matches '${costly(index)}'" for 1h`)}`,
    ),
  ),
  trial(
    "addTopic",
    "50 policies of 1,600 filters, on 500 sessions",
    policies(
      50,
      (topic) => `when ${joined(" or ", (index) => `no session has "has k${topic}_${name(index)}" for 1h`)}`,
    ),
    (_, stage) => crowdOf(stage, 500),
  ),
  trial(
    "addTopic",
    "100,000 policies, and then 100 logins",
    (_, stage) => crowdOf(stage, 100),
    policies(100_000, (index) => `when no session has "Desk is '${index}'" for 1h`),
  ),
  trial(
    "addTopic",
    "100 policies with costly selectors, which fire together",
    async (admin) => admin.drop(),
    policies(100, (index) => `when this session closes remove '*${costly(index)}'`),
  ),
];
