import { InvalidScriptError, type SystemAuthenticationConfiguration } from "@effuse/client";
import { SecurityStore } from "@effuse/security-model";
import { printable } from "../printable.js";
import { badInput } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { readInput, textOf } from "./support/input.js";
import { print, write, writeRaw } from "./support/output.js";
import { withSession } from "./support/session.js";

// A line feed inside a quoted name must not pass for the end of a command.
const COMMAND = /(?:"(?:[^"\\]|\\.)*"|[^"\n])*\n/gs;
const AUTHENTICATION_COMMAND =
  /^\s*((add|remove) principal|assign roles|set password|\w+ anonymous connections|\w+ client proposed)/im;

/** They are comments, so that the whole output is a security script. */
function principalLines({
  principals,
  anonymous,
  trustedClientProposedProperties,
}: SystemAuthenticationConfiguration): string[] {
  const quoted = JSON.stringify;
  return [
    `anonymous connections: ${anonymous.action} ${quoted(anonymous.roles)}`,
    ...principals.map(
      ({ name, roles, lockingPrincipal: owner }) =>
        `principal ${quoted(name)} ${quoted(roles)}${owner ? ` locked by ${quoted(owner)}` : ""}`,
    ),
    ...Object.entries(trustedClientProposedProperties).map(
      ([key, check]) =>
        `trusted property ${quoted(key)} ${quoted("regex" in check ? check.regex : check.values)}`,
    ),
  ].map((line) => `# ${printable(line)}`);
}

/** Prints the security store as a script, and the principals. */
export function show(flags: ClientFlags & { raw?: boolean }): Promise<void> {
  if (flags.raw && flags.json) throw badInput("Give --raw or --json, not both");
  return withSession(flags, async ({ security }) => {
    const script = await security.getSecurityScript();
    if (flags.raw) return writeRaw(script);
    const authentication = await security.getSystemAuthenticationConfiguration();
    if (flags.json) {
      const store = SecurityStore.load(script);
      return print(
        JSON.stringify({ pathRule: store.pathRule, security: store.configuration(), authentication }),
      );
    }
    for (const [command] of script.matchAll(COMMAND)) print(command.slice(0, -1));
    write(["", ...principalLines(authentication)].join("\n"));
  });
}

/** Applies all of a script to one of the stores, or none of it. */
export async function apply(
  flags: ClientFlags & { auth?: boolean },
  file: string | undefined,
): Promise<void> {
  if (file === undefined && process.stdin.isTTY) throw badInput("Name a script file, or send one in a pipe");
  const input = await readInput("script file", file ?? "-");
  const script = textOf(input);
  if (script.trim() === "") throw badInput(`${input.source} is empty, so nothing was changed`);
  const store = flags.auth ? "authentication" : "security";

  await withSession(flags, async ({ security }) => {
    try {
      await (flags.auth ? security.updateAuthenticationStore(script) : security.updateSecurityStore(script));
    } catch (error) {
      if (!(error instanceof InvalidScriptError)) throw error;
      const faults = error.map(({ line, column, message }) =>
        line > 0 ? `line ${line}, column ${column}: ${message}` : message,
      );
      const hint =
        !flags.auth && AUTHENTICATION_COMMAND.test(script) ? " A script of principals needs --auth." : "";
      throw badInput(`${input.source}, ${faults.join("; ")}`, `Nothing was changed.${hint}`);
    }
    print(flags.json ? JSON.stringify({ updated: store }) : `updated the ${store} store`);
  });
}
