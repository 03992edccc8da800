import { dirname, resolve } from "node:path";
import { securityObjectOptions } from "../security/options.js";
import { ConfigurationError } from "./config-error.js";
import type { ServerOptions } from "./options.js";
import { readSettingFile } from "./read-file.js";
import { flagOf, variableOf } from "./setting.js";
import { settings } from "./settings.js";

type Values = Record<string, unknown>;

/** Options with the defaults filled in. */
export type ResolvedOptions = ServerOptions & Required<Pick<ServerOptions, "host" | "port">>;

// These are objects or functions, so only code can give them.
const objectOptions = ["clock", "log", ...securityObjectOptions];

/** Checks values from one source, and drops those left undefined. `label` names a setting as that source spells it. */
function checked(values: Values, label: (name: string) => string): Values {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(settings, name)) throw new ConfigurationError(`${label(name)} is not a setting`);
    const { kind } = settings[name];
    if (!kind.accepts(value)) {
      throw new ConfigurationError(`${label(name)} must be ${kind.expected}, not ${JSON.stringify(value)}`);
    }
  }
  return Object.fromEntries(given);
}

function fromConfigFile(file: string): Values {
  const text = readSettingFile("config file", file).toString();
  let parsed: Values;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new ConfigurationError(`${file} is not JSON: ${(error as Error).message}`);
  }
  const values = checked(parsed, (name) => `${JSON.stringify(name)} in ${file}`);
  for (const [name, value] of Object.entries(values)) {
    if (settings[name].kind.isPath) values[name] = resolve(dirname(file), value as string);
  }
  return values;
}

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
