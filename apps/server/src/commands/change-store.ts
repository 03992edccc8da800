import {
  EffuseError,
  InvalidScriptError,
  type Session,
  type StoreChange,
  type StoreEffect,
} from "@effuse/client";
import { storeText } from "../security/export-file.js";
import { describeFault } from "../security/script-fault.js";
import { badInput, readingInput } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { type Input, readInput, textOf } from "./support/input.js";
import { print } from "./support/output.js";
import { withSession } from "./support/session.js";
import { showEffect } from "./support/show-effect.js";

interface ChangeFlags extends ClientFlags {
  auth?: boolean;
  dryRun?: boolean;
}

const AUTHENTICATION_COMMAND =
  /^\s*((add|remove) principal|assign roles|set password|\w+ anonymous connections|\w+ client proposed)/im;
const COMMAND_LINE = /^[^\S\n]*[^\s#;]/m;

function readScript(file: string | undefined): Promise<Input> {
  if (file === undefined && process.stdin.isTTY) throw badInput("Name a script file, or send one in a pipe");
  return readInput("script file", file ?? "-");
}

async function send({ security }: Session, change: StoreChange): Promise<StoreEffect> {
  try {
    return await security.changeStore(change);
  } catch (error) {
    const { store, action, script = "", dryRun } = change;
    const isUnknown = error instanceof EffuseError && error.code === "UNSUPPORTED";
    if (!isUnknown || action !== "apply" || dryRun) throw error;
    // A server that cannot report a script's effect can still apply it.
    await (store === "security"
      ? security.updateSecurityStore(script)
      : security.updateAuthenticationStore(script));
    return { losses: [], changes: [], notes: [], complete: true };
  }
}

function refusal(error: InvalidScriptError, source: string, { store, script = "" }: StoreChange): Error {
  const faults = error.reports.map((report) => describeFault(script, report));
  const needsAuth = store === "security" && AUTHENTICATION_COMMAND.test(script);
  const hint = needsAuth ? " A script of principals needs --auth." : "";
  return badInput(`${source}, ${faults.join("; ")}`, `Nothing was changed.${hint}`);
}

/** Makes a change or, for a dry run, only shows its effect. `done` says what was done. */
function change(
  flags: ChangeFlags,
  what: Pick<StoreChange, "action" | "script">,
  source: string,
  done: (store: string) => string,
): Promise<void> {
  const { dryRun = false } = flags;
  const store = flags.auth ? "authentication" : "security";
  const request = { store, dryRun, ...what } as const;
  return withSession(flags, async (session) => {
    const effect = await send(session, request).catch((error) => {
      throw error instanceof InvalidScriptError ? refusal(error, source, request) : error;
    });
    const isSilent =
      effect.complete && effect.losses.length + effect.changes.length + effect.notes.length === 0;
    if (flags.json)
      return print(
        JSON.stringify(dryRun ? { dryRun: store, ...effect } : { updated: store, ...(!isSilent && effect) }),
      );
    if (!dryRun) print(done(store));
    else
      print(
        `dry run: the ${store} store is unchanged, and ${isSilent ? "nobody would be affected" : "this would be the effect"}`,
      );
    showEffect(effect);
  });
}

/** Applies all of a script to one of the stores, or none of it. */
export async function apply(flags: ChangeFlags, file: string | undefined): Promise<void> {
  const input = await readScript(file);
  const script = textOf(input);
  if (script.trim() === "") throw badInput(`${input.source} is empty, so nothing was changed`);
  await change(flags, { action: "apply", script }, input.source, (store) => `updated the ${store} store`);
}

/** Puts a store file in the place of one of the stores. */
export async function restore(flags: ChangeFlags, file: string | undefined): Promise<void> {
  const { source, content } = await readScript(file);
  const script = readingInput(() => storeText(content as Uint8Array, source));
  if (!COMMAND_LINE.test(script)) throw badInput(`${source} holds no commands, so nothing was changed`);
  await change(flags, { action: "restore", script }, source, (store) => `restored the ${store} store`);
}

/** Converts the security store to the `per-role` path rule. */
export function convert(
  flags: ChangeFlags & { keepAnswers?: boolean; dropIsolation?: boolean },
): Promise<void> {
  if (!flags.keepAnswers && !flags.dropIsolation) {
    throw badInput(
      "Give --keep-answers or --drop-isolation",
      "The first changes nobody's permissions. The second can grant more: try it with --dry-run.",
    );
  }
  const action = flags.keepAnswers ? "keepAnswers" : "dropIsolation";
  return change(flags, { action }, "The conversion", () => "the security store has the per-role path rule");
}
