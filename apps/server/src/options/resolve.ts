import { securityObjectOptions } from "../security/options.js";
import { checked, type Values } from "./check.js";
import { ConfigurationError } from "./config-error.js";
import { fromConfigFile } from "./config-file.js";
import type { ServerOptions } from "./options.js";
import { flagOf, variableOf } from "./setting.js";
import { settings } from "./settings.js";

/** Options with the defaults filled in. */
export type ResolvedOptions = ServerOptions & Required<Pick<ServerOptions, "host" | "port">>;

// These are objects or functions, so only code can give them.
const objectOptions = ["clock", "log", ...securityObjectOptions];

/** The settings that the command was given. A flag wins over its variable. */
export function fromCommandLine(flags: Values, environment: NodeJS.ProcessEnv): ServerOptions {
  const read = (textOf: (name: string) => unknown): Values =>
    Object.fromEntries(
      Object.entries(settings).map(([name, { kind }]) => {
        const given = textOf(name);
        return [name, typeof given === "string" ? kind.fromText(given) : given];
      }),
    );
  return {
    ...checked(
      read((name) => environment[variableOf(name)] || undefined),
      variableOf,
    ),
    ...checked(
      read((name) => flags[name]),
      flagOf,
    ),
  };
}

/** Checks options, and fills in the config file and then the defaults. */
export function resolveOptions(options: ServerOptions, defaults: ServerOptions = {}): ResolvedOptions {
  const entries = Object.entries(options);
  const given = checked(
    Object.fromEntries(entries.filter(([name]) => !objectOptions.includes(name))),
    (name) => `The option ${JSON.stringify(name)}`,
  );
  const resolved = {
    ...Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, setting.default])),
    ...defaults,
    ...(options.config && fromConfigFile(options.config)),
    ...given,
    ...Object.fromEntries(entries.filter(([name]) => objectOptions.includes(name))),
  } as ResolvedOptions;
  if (!resolved.tlsCert !== !resolved.tlsKey)
    throw new ConfigurationError("TLS needs both --tls-cert and --tls-key");
  return resolved;
}
