import { isSessionId } from "@effuse/protocol";
import { badInput } from "./support/failure.js";
import type { ValueFlags } from "./support/flags.js";
import { valueInput } from "./support/input.js";
import { write } from "./support/output.js";
import { INFERRED_ADVICE, inferType, readValue } from "./support/read-value.js";
import { withSession } from "./support/session.js";
import { jsonText, loneText, plainValue } from "./support/show-value.js";
import { dataTypeNamed } from "./support/topic-types.js";

type RequestFlags = ValueFlags & { session?: string; timeout: number };

/** Sends a request to a path's handler or to one session, and prints the response. */
export async function request(
  flags: RequestFlags,
  path: string,
  argument: string | undefined,
): Promise<void> {
  const { session: target, json } = flags;
  if (target !== undefined && !isSessionId(target))
    throw badInput(`${JSON.stringify(target)} is not a session id`, "`effuse sessions` lists them.");
  const input = await valueInput(argument, flags.file);
  const type = flags.type ?? (input ? inferType(input) : "json");
  const value = input ? readValue(input, type, undefined, flags.type ? undefined : INFERRED_ADVICE) : null;
  const rest = [dataTypeNamed(type), { timeout: Math.ceil(flags.timeout * 1000) }] as const;

  await withSession(flags, async ({ messages }) => {
    const response = await (target === undefined
      ? messages.sendRequest(path, value, ...rest)
      : messages.sendRequest(path, value, target, ...rest));
    write(json ? jsonText({ path, value: plainValue(response) }) : loneText(response));
  });
}
