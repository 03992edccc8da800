import { readFileSync } from "node:fs";
import { ConfigurationError } from "./config-error.js";

/** Reads a file that a setting names. `what` completes "Cannot read the …". */
export function readSettingFile(what: string, file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new ConfigurationError(`Cannot read the ${what} ${file}: ${(cause as Error).message}`, { cause });
  }
}
