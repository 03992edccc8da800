import { ConfigurationError } from "../options/config-error.js";
import type { ServerOptions } from "../options/options.js";
import { type ResolvedOptions, resolveOptions } from "../options/resolve.js";
import type { Arrangement, TestPrincipal } from "../security/arrangement.js";
import { isPlainObject } from "./arguments.js";

/** The options of {@link startTestServer}: those of `startServer`, with `dev` on and a free port by default, and these. */
export interface TestServerOptions extends ServerOptions {
  /** By path: a value, whose type is inferred, or a {@link TopicDeclaration}. They come after those of `seed`. */
  topics?: Readonly<Record<string, unknown>>;
  /** By name, beside the well-known ones. */
  principals?: Readonly<Record<string, TestPrincipal>>;
  /** A script to apply to the security store, such as one that gives a role its permissions. */
  security?: string;
  /** How many updates, requests and subscriptions are recorded, of each. 100,000 by default. */
  maxRecorded?: number;
}

/** What `connect` of either client takes. */
export interface ConnectionOptions {
  host: string;
  port: number;
  secure: boolean;
  principal?: string;
  credentials?: string;
}

/** The options, checked and sorted by who uses them. */
export interface Plan {
  readonly server: ResolvedOptions;
  readonly topics: Readonly<Record<string, unknown>>;
  readonly arrangement: Arrangement;
  readonly maxRecorded: number;
}

export const WELL_KNOWN_PASSWORD = "password";

function demand(holds: unknown, option: string, expected: string): void {
  if (!holds) throw new ConfigurationError(`The option "${option}" must be ${expected}`);
}

function principalFrom(name: string, given: TestPrincipal): Required<TestPrincipal> {
  const { password = WELL_KNOWN_PASSWORD, roles = [], ...others } = { ...given };
  const hasRoles = Array.isArray(roles) && roles.every((role) => typeof role === "string");
  demand(name !== "", "principals", "without an empty name");
  demand(
    isPlainObject(given) && typeof password === "string" && hasRoles && Object.keys(others).length === 0,
    `principals.${name}`,
    'like { password: "pw", roles: ["CLIENT"] }',
  );
  return { password, roles };
}

export function planFor(options: TestServerOptions): Plan {
  const { topics = {}, principals = {}, security, maxRecorded = 100_000, ...rest } = options;
  demand(isPlainObject(topics), "topics", "an object that has a value for each path");
  demand(isPlainObject(principals), "principals", "an object that has an entry for each name");
  demand(security === undefined || typeof security === "string", "security", "the text of a script");
  demand(Number.isSafeInteger(maxRecorded) && maxRecorded > 0, "maxRecorded", "a whole number from 1");
  const server = resolveOptions(rest, { dev: true, port: 0, logLevel: "warn" });
  // A store file states its own rule.
  if (!server.securityStore) server.pathRule ??= "per-role";
  const byName = Object.entries(principals).map(
    ([name, given]) => [name, principalFrom(name, given)] as const,
  );
  return { server, topics, maxRecorded, arrangement: { principals: new Map(byName), script: security } };
}
