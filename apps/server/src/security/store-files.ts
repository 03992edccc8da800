import { randomUUID } from "node:crypto";
import { access, constants, open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { InvalidScriptError } from "@effuse/errors";
import type { Eventually } from "@effuse/protocol";
import type { TextEdit } from "@effuse/security-model";
import { ConfigurationError } from "../options/config-error.js";
import { readSettingFile } from "../options/read-file.js";
import { editText } from "../text-file.js";
import { storeText } from "./export-file.js";
import { describeFault } from "./script-fault.js";

/** A store file, as it was read. */
export interface StoreFile<Value> {
  readonly file: string;
  readonly bytes: Buffer;
  readonly text: string;
  readonly value: Value;
}

/** Reads and applies a store file. A fault is reported with the file's name, line and column. */
export async function loadStoreFile<Value>(
  what: string,
  file: string,
  load: (text: string) => Eventually<Value>,
): Promise<StoreFile<Value>> {
  const bytes = readSettingFile(what, file);
  const text = storeText(bytes, file);
  // Most likely a failed copy, and a store that was filled from it would stay empty.
  if (text.trim() === "")
    throw new ConfigurationError(`The ${what} ${file} is empty; if that is meant, put a # comment in it`);
  try {
    return { file, bytes, text, value: await load(text) };
  } catch (error) {
    if (!(error instanceof InvalidScriptError)) throw error;
    throw new ConfigurationError(`${file}, ${describeFault(text, error.reports[0])}`, { cause: error });
  }
}

/**
 * Edits a file, keeping the rest of its bytes, its owner and its mode. After a crash it is the old
 * file or the new, never a part of either. Throws, with the file as it was, if that cannot be done.
 */
export async function rewriteStoreFile(
  { file, bytes, text }: StoreFile<object>,
  edits: readonly TextEdit[],
): Promise<void> {
  // Renaming over a link would leave the passwords in the file that it points to.
  const target = await realpath(file);
  const original = await stat(target);
  if (!original.isFile()) throw new Error("it is not a regular file");
  // A rename ignores the file's own mode, and so does root.
  if ((original.mode & 0o222) === 0) throw new Error("it is read-only");
  await access(target, constants.W_OK);

  const temporary = `${target}.${randomUUID()}.tmp`;
  const handle = await open(temporary, "wx", 0o600);
  try {
    try {
      await handle.writeFile(editText(bytes, text, edits));
      await handle.chown(original.uid, original.gid);
      await handle.chmod(original.mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    if (!bytes.equals(await readFile(target))) throw new Error("it has changed since it was read");
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}
