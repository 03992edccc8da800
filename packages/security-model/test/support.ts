import { InvalidScriptError } from "@effuse/errors";
import fc from "fast-check";

let salt = 0;
const hex = (text: string) => Buffer.from(text, "utf16le").toString("hex");

/** Salted and instant. It hides nothing, but no password shows in its hashes as text. */
export const hasher = {
  hash: async (password: string) => `test$${salt++}$${hex(password)}`,
  verify: async (password: string, hash: string) => hash.split("$")[2] === hex(password),
  recognises: (hash: string) => /^test\$\d+\$[\da-f]*$/.test(hash),
};

/** Names that would break out of a string, a list or an object if they could. */
export const awkward = fc.oneof(
  fc.constantFrom("__proto__", "constructor", "' permissions [] set 'x", "\\"),
  fc.string({ unit: fc.constantFrom(..."a\"'\\ ,\n\r#;]😀"), minLength: 1, maxLength: 4 }),
);

/** The fault that `attempt` reports, if any. Any other failure is thrown on. */
export async function faultOf(attempt: () => unknown) {
  try {
    await attempt();
    return undefined;
  } catch (error) {
    if (error instanceof InvalidScriptError) return error.reports[0];
    throw error;
  }
}
