import { writeFile } from "node:fs/promises";
import type { EffuseError, SystemAuthenticationConfiguration } from "@effuse/client";
import { SecurityStore } from "@effuse/security-model";
import { printable } from "../printable.js";
import { exportOf } from "../security/export-file.js";
import { badInput } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { print, write, writeRaw } from "./support/output.js";
import { withSession } from "./support/session.js";

// A line feed inside a quoted name must not pass for the end of a command.
const COMMAND = /(?:"(?:[^"\\]|\\.)*"|[^"\n])*\n/gs;

/** They are comments, so that the whole output is a security script. */
function principalLines(
  { principals, anonymous, trustedClientProposedProperties }: SystemAuthenticationConfiguration,
  disabled: readonly string[],
): string[] {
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
    ...disabled.map((name) => `needs a password: ${quoted(name)}`),
  ].map((line) => `# ${printable(line)}`);
}

/** Prints the security store as a script, and the principals. */
export function show(flags: ClientFlags & { raw?: boolean }): Promise<void> {
  if (flags.raw && flags.json) throw badInput("Give --raw or --json, not both");
  return withSession(flags, async ({ security }) => {
    const script = await security.getSecurityScript();
    if (flags.raw) return writeRaw(script);
    const authentication = await security.getSystemAuthenticationConfiguration();
    // A server that lacks the service has no such principals.
    const disabled = await security
      .getDisabledPrincipals()
      .catch((error: EffuseError) => (error.code === "UNSUPPORTED" ? [] : Promise.reject(error)));
    if (flags.json) {
      const store = SecurityStore.load(script);
      return print(
        JSON.stringify({
          pathRule: store.pathRule,
          security: store.configuration(),
          authentication,
          needPassword: disabled,
        }),
      );
    }
    for (const [command] of script.matchAll(COMMAND)) print(command.slice(0, -1));
    write(["", ...principalLines(authentication, disabled)].join("\n"));
  });
}

/** Writes one of the stores as a file that `restore` and `serve` read. */
export function exportStore(
  flags: ClientFlags & { auth?: boolean },
  file: string | undefined,
): Promise<void> {
  const toOutput = file === undefined || file === "-";
  if (toOutput && process.stdout.isTTY)
    throw badInput("Name a file to write, or send the output to a program");
  const store = flags.auth ? "authentication" : "security";
  return withSession(flags, async ({ security }) => {
    const text = exportOf(
      await (flags.auth ? security.getAuthenticationScript() : security.getSecurityScript()),
    );
    if (toOutput) return writeRaw(text);
    // An earlier backup is never overwritten, and hashes are for the owner's eyes.
    await writeFile(file, text, { flag: "wx", mode: 0o600, flush: true }).catch(({ code, message }) => {
      throw badInput(
        code === "EEXIST" ? `${file} exists, and is left as it is` : `Cannot write ${file}: ${message}`,
      );
    });
    print(flags.json ? JSON.stringify({ exported: store, file }) : `exported the ${store} store to ${file}`);
  });
}
