import { ConfigurationError } from "../options/config-error.js";
import { decodeExactly, decodeText } from "../text-file.js";

// Both are comments, so an export is a store file like any other.
const FIRST_LINE = "# Exported by effuse security export.\n";
const LAST_LINE = "# End of export.";

/** A store's script, between two lines that show whether all of it is still there. */
export const exportOf = (script: string): string => `${FIRST_LINE}${script}${LAST_LINE}\n`;

/**
 * The text of a store file. An export whose line endings are still its own is read exactly, since a name may hold a
 * carriage return or any other character.
 */
export function storeText(bytes: Uint8Array, source: string): string {
  const exact = decodeExactly(bytes, source);
  const text = exact.startsWith(FIRST_LINE) ? exact : decodeText(bytes, source);
  if (!text.startsWith(FIRST_LINE) || text.includes(`\n${LAST_LINE}`)) return text;
  throw new ConfigurationError(`${source} is an export that was cut short: it lacks the line "${LAST_LINE}"`);
}
