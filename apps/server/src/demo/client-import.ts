import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

// Packing rewrites this name, as it does every import, for a git install or another scope.
const CLIENT = "@effuse/client";

// Not `require.resolve`, which also searches the NODE_PATH that pnpm gives to commands.
function isInstalledFor(folder: string, name: string): boolean {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalledFor(dirname(folder), name);
}

/** What a script in `folder` can import the client as: its name if it is installed there, or else the server's copy. */
export function clientImportFrom(folder: string): string {
  const packageName = CLIENT.startsWith("@") ? CLIENT : dirname(CLIENT);
  if (isInstalledFor(folder, packageName)) return CLIENT;
  return pathToFileURL(createRequire(import.meta.url).resolve(CLIENT)).href;
}
