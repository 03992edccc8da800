import { GlobalPermission, PathPermission, type Session, stringToRoles } from "@effuse/client";
import { SecurityStore } from "@effuse/security-model";
import { parseSessionFilter } from "@effuse/selectors";
import { closest } from "fastest-levenshtein";
import { badInput, Exit, Failure, note } from "./support/failure.js";
import type { ClientFlags } from "./support/flags.js";
import { print } from "./support/output.js";
import { withSession } from "./support/session.js";
import { specificationAt } from "./support/topic-types.js";

interface ExplainFlags extends ClientFlags {
  for?: string;
  anonymous?: boolean;
  role?: string[];
  session?: string;
}

type Permission = GlobalPermission | PathPermission;

/** Whom the question is about. Bare roles have no principal. */
interface Subject {
  readonly roles: string[];
  readonly principal?: string;
}

const OWNERS_PERMISSIONS: Permission[] = ["READ_TOPIC", "UPDATE_TOPIC", "MODIFY_TOPIC"];

function permissionOf(given: string, path: string | undefined): Permission {
  const name = given.toUpperCase().replaceAll("-", "_");
  if (Object.hasOwn(GlobalPermission, name)) {
    if (path !== undefined) throw badInput(`${name} is a global permission, and takes no path`);
  } else if (Object.hasOwn(PathPermission, name)) {
    if (path === undefined) throw badInput(`${name} is a path permission: give a path after it`);
  } else {
    const nearest = closest(name, [...Object.keys(GlobalPermission), ...Object.keys(PathPermission)]);
    throw badInput(`${JSON.stringify(given)} is not a permission`, `Did you mean ${nearest}?`);
  }
  return name as Permission;
}

async function sessionSubject({ clients }: Session, id: string): Promise<Subject> {
  const { $Roles, $Principal } = await clients.getSessionProperties(id, ["$Roles", "$Principal"]);
  return { roles: [...stringToRoles($Roles)], principal: $Principal };
}

async function subjectOf(session: Session, store: SecurityStore, flags: ExplainFlags): Promise<Subject> {
  if (flags.session !== undefined) return sessionSubject(session, flags.session);
  if (flags.role) {
    const known = store.configuration().roles.map(({ name }) => name);
    for (const role of flags.role)
      if (!known.includes(role)) note(`The store has no role ${JSON.stringify(role)}`);
    return { roles: flags.role };
  }
  const principal = flags.anonymous ? "" : (flags.for ?? flags.principal ?? "");
  const { principals, anonymous } = await session.security.getSystemAuthenticationConfiguration();
  const stored = principal === "" ? anonymous : principals.find(({ name }) => name === principal);
  if (!stored) {
    throw new Failure(
      Exit.notFound,
      `The authentication store has no principal ${JSON.stringify(principal)}`,
      "If an authenticator gives it roles, use --session or --role.",
    );
  }
  if (principal === "" && anonymous.action !== "allow")
    note("The store does not let anonymous sessions connect");
  return { roles: [...new Set([...store.defaultRoles(principal), ...stored.roles])], principal };
}

async function owns(session: Session, { principal }: Subject, path: string | undefined): Promise<boolean> {
  const owner = principal && path && (await specificationAt(session, path))?.properties.OWNER;
  return !!owner && parseSessionFilter(owner).matches(new Map([["$Principal", principal as string]]));
}

/** Says whether someone has a permission, and which assignment decides it, under the store's own path rule. */
export function explain(flags: ExplainFlags, name: string, path: string | undefined): Promise<void> {
  const permission = permissionOf(name, path);
  return withSession(flags, async (session) => {
    const store = SecurityStore.load(await session.security.getSecurityScript());
    const subject = await subjectOf(session, store, flags);
    const byRoles = store.explain(subject.roles, permission, path);
    const asOwner =
      !byRoles.granted && OWNERS_PERMISSIONS.includes(permission) && (await owns(session, subject, path));
    const granted = byRoles.granted || asOwner;
    const sentence = asOwner
      ? `${permission} at ${JSON.stringify(path)} is granted: the topic's OWNER is this principal.`
      : byRoles.sentence;

    if (!granted) process.exitCode = Exit.notGranted;
    const { pathRule } = store;
    const byPathRule =
      !granted &&
      path !== undefined &&
      store.accessFor(subject.roles).isRefusedByPathRule(permission as PathPermission, path);
    if (flags.json)
      return print(
        JSON.stringify({ permission, path, ...subject, pathRule, ...byRoles, granted, sentence, byPathRule }),
      );
    print(sentence);
    print(`roles: ${subject.roles.join(", ") || "none"}`);
    if (path !== undefined) print(`path rule: ${pathRule}`);
    if (byPathRule)
      print(
        "The per-role rule would grant it. Assign one of these roles there too, or see `effuse security convert`.",
      );
  });
}
