import { closest, distance } from "fastest-levenshtein";
import { ConfigurationError } from "./config-error.js";
import { settings } from "./settings.js";

export type Values = Record<string, unknown>;

function hintFor(unknown: string): string {
  const nearest = closest(unknown, Object.keys(settings));
  const isTypo = distance(unknown.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, unknown.length / 4);
  return isTypo ? `did you mean "${nearest}"?` : "`effuse serve --help` lists them";
}

/** Checks values from one source, and drops those left undefined. `label` names a setting as that source spells it. */
export function checked(values: Values, label: (name: string) => string): Values {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(settings, name))
      throw new ConfigurationError(`${label(name)} is not a setting; ${hintFor(name)}`);
    const { kind } = settings[name];
    if (!kind.accepts(value)) {
      throw new ConfigurationError(`${label(name)} must be ${kind.expected}, not ${JSON.stringify(value)}`);
    }
  }
  return Object.fromEntries(given);
}
