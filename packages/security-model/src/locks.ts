import { InvalidScriptError } from "@effuse/errors";
import { show } from "./script-text.js";

/** The refusal of a file that would change or remove what another principal has locked. It is at no one line. */
export const lockedOut = (kind: "role" | "principal", name: string, lockedBy: string): InvalidScriptError =>
  new InvalidScriptError([
    { message: `${kind} ${show(name)} is locked by principal ${show(lockedBy)}`, line: 0, column: 0 },
  ]);
