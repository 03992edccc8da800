import { dirname, resolve } from "node:path";
import { parseJsonText } from "../json-text.js";
import { readTextFile } from "../text-file.js";
import { checked, type Values } from "./check.js";
import { ConfigurationError } from "./config-error.js";
import { settings } from "./settings.js";

function parseObject(text: string, file: string): Values {
  const parsed = parseJsonText(text, file) ?? {};
  if (typeof parsed === "object" && !Array.isArray(parsed)) return parsed as Values;
  throw new ConfigurationError(`${file} must hold one JSON object, such as { "port": 8080 }`);
}

/** Reads a JSON file of settings. It may have comments and trailing commas, and names files relative to itself. */
export function fromConfigFile(file: string): Values {
  const values = checked(
    parseObject(readTextFile("config file", file), file),
    (name) => `${JSON.stringify(name)} in ${file}`,
  );
  if ("config" in values)
    throw new ConfigurationError(`"config" in ${file}: a config file cannot name another`);
  for (const [name, value] of Object.entries(values)) {
    if (settings[name].kind.isPath) values[name] = resolve(dirname(file), value as string);
  }
  return values;
}
