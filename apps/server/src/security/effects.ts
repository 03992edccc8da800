import type { Log, Steps } from "@effuse/host";
import type {
  AuthenticationStore,
  Comparison,
  PermissionChange,
  SecurityContents,
  SecurityStore,
} from "@effuse/security-model";

/** What a change does to a store, in the layout of the wire. Its size is bounded, whatever the stores hold. */
export interface Effect {
  readonly losses: readonly PermissionChange[];
  readonly changes: readonly PermissionChange[];
  readonly notes: readonly string[];
  readonly complete: boolean;
}

export const NO_EFFECT: Effect = { losses: [], changes: [], notes: [], complete: true };

const MOST_LISTED = 500;
const MOST_LOGGED = 20;
const LONGEST_NAME = 200;

const clip = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
const show = (name: string): string => JSON.stringify(clip(name));
const showAll = (names: readonly string[]): string =>
  `[${[...names.slice(0, MOST_LOGGED).map(show), ...(names.length > MOST_LOGGED ? ["…"] : [])].join(" ")}]`;

const lockState = (lockedBy: string | undefined): string =>
  lockedBy === undefined ? "is unlocked" : `is locked by ${show(lockedBy)}`;

/** The fields of a log line about some principals. */
export const principalFields = (names: readonly string[]): object => ({
  count: names.length,
  principals: names.slice(0, MOST_LISTED / 5).map(clip),
});

const clipped = ({ changes }: Comparison): PermissionChange[] =>
  changes.map((change) => ({ ...change, role: clip(change.role), path: change.path && clip(change.path) }));

function* differing(one: readonly string[], other: readonly string[]): Steps<boolean> {
  if (one === other) return false;
  if (one.length !== other.length) return true;
  for (const [index, item] of one.entries()) {
    if (item !== other[index]) return true;
    if (index % 1024 === 1023) yield;
  }
  return false;
}

function* byName<Item extends { name: string }>(items: readonly Item[]): Steps<Map<string, Item>> {
  const named = new Map<string, Item>();
  for (const item of items) if (named.set(item.name, item).size % 256 === 0) yield;
  return named;
}

/** Keeps the first sentences, and whether there were more. */
class Notes {
  readonly notes: string[] = [];
  complete = true;

  add(note: string): void {
    if (this.notes.length < MOST_LISTED) this.notes.push(note);
    else this.complete = false;
  }
}

/** What roles lose without being named. This much is worked out for every change. */
export function* findingLosses(before: SecurityStore, after: SecurityStore): Steps<Effect> {
  const losses = yield* before.compareInSteps(after, { indirectLosses: true, maxChanges: MOST_LISTED });
  return { ...NO_EFFECT, losses: clipped(losses), complete: losses.complete };
}

export function logLosses(log: Log, cause: object, { losses, complete }: Effect): void {
  if (losses.length > 0) {
    const listed = losses.slice(0, MOST_LOGGED).map(({ role, path, lost }) => ({ role, path, lost }));
    const more = !complete || losses.length > listed.length;
    log.warn(
      { ...cause, losses: listed, more },
      "a change took permissions from roles that it does not name",
    );
  } else if (!complete) log.warn(cause, "a change was too large to check for lost permissions");
}

function* notingRoles(was: SecurityContents, is: SecurityContents, notes: Notes): Steps {
  if (yield* differing(was.anonymousRoles, is.anonymousRoles))
    notes.add(
      `anonymous sessions start with ${showAll(is.anonymousRoles)}, not ${showAll(was.anonymousRoles)}`,
    );
  if (yield* differing(was.namedRoles, is.namedRoles))
    notes.add(`named sessions start with ${showAll(is.namedRoles)}, not ${showAll(was.namedRoles)}`);
  const earlier = yield* byName(was.roles);
  for (const { name, lockedBy } of is.roles) {
    if (lockedBy !== earlier.get(name)?.lockedBy) notes.add(`role ${show(name)} ${lockState(lockedBy)}`);
    earlier.delete(name);
    yield;
  }
  for (const { name, lockedBy } of earlier.values())
    yield void (lockedBy === undefined || notes.add(`role ${show(name)} ${lockState(undefined)}`));
}

export function* describingSecurity(before: SecurityStore, after: SecurityStore): Steps<Effect> {
  const { losses, complete } = yield* findingLosses(before, after);
  const changes = yield* before.compareInSteps(after, { maxChanges: MOST_LISTED });
  const notes = new Notes();
  // Only a conversion gives the same store back.
  if (before === after)
    notes.add("the path rule is per-role already, so its isolated paths stay as they are");
  if (before.pathRule !== after.pathRule) notes.add(`the path rule becomes ${after.pathRule}`);
  yield* notingRoles(yield* before.contentsInSteps(), yield* after.contentsInSteps(), notes);
  return {
    losses,
    changes: clipped(changes),
    notes: notes.notes,
    complete: complete && changes.complete && notes.complete,
  };
}

export function* listingRemoved(before: AuthenticationStore, after: AuthenticationStore): Steps<string[]> {
  const removed: string[] = [];
  for (const { name } of (yield* before.contentsInSteps()).principals) {
    if (after.hashOf(name) === undefined) removed.push(name);
    yield;
  }
  return removed;
}

/** Lists the principals that cannot sign in, if there are any. */
export function logDisabled(log: Log, cause: object, names: readonly string[]): void {
  if (names.length === 0) return;
  log.warn(
    { ...cause, ...principalFields(names) },
    "these principals cannot sign in until they are given a password, since their hashes are in an unknown format",
  );
}

export function* describingAuthentication(
  before: AuthenticationStore,
  after: AuthenticationStore,
): Steps<Effect> {
  const notes = new Notes();
  const [was, is] = [yield* before.contentsInSteps(), yield* after.contentsInSteps()];
  // Those who are locked out come first, so that a list that is cut short still has them.
  for (const name of yield* listingRemoved(before, after))
    yield void notes.add(`principal ${show(name)} is removed`);
  const disabled = new Set<string>();
  for (const name of yield* after.disabledInSteps()) {
    disabled.add(name);
    if (before.hashOf(name) !== after.hashOf(name))
      notes.add(
        `principal ${show(name)} cannot sign in until it is given a password: its hash is in an unknown format`,
      );
    yield;
  }
  if (was.anonymousAction !== is.anonymousAction || (yield* differing(was.anonymousRoles, is.anonymousRoles)))
    notes.add(`anonymous connections: ${is.anonymousAction} ${showAll(is.anonymousRoles)}`);

  const earlier = yield* byName(was.principals);
  for (const { name, roles, lockedBy } of is.principals) {
    yield;
    const old = earlier.get(name);
    const note = (what: string): void => notes.add(`principal ${show(name)} ${what}`);
    if (!old) note(`is added, with ${showAll(roles)}`);
    else if (yield* differing(old.roles, roles)) note(`has ${showAll(roles)}, not ${showAll(old.roles)}`);
    if (old && !disabled.has(name) && before.hashOf(name) !== after.hashOf(name))
      note("has its password replaced");
    if (lockedBy !== old?.lockedBy) note(lockState(lockedBy));
  }

  for (const key of was.trusted.keys())
    yield void (is.trusted.has(key) || notes.add(`the proposed property ${show(key)} is ignored`));
  for (const [key, check] of is.trusted) {
    yield;
    const old = was.trusted.get(key);
    const accepted = (one: typeof check): readonly string[] =>
      one.kind === "values" ? one.values : [one.regex];
    if (old?.kind === check.kind && !(yield* differing(accepted(old), accepted(check)))) continue;
    const test = check.kind === "values" ? `is in ${showAll(check.values)}` : `matches ${show(check.regex)}`;
    notes.add(`the proposed property ${show(key)} is trusted if it ${test}`);
  }
  return { ...NO_EFFECT, notes: notes.notes, complete: notes.complete };
}
