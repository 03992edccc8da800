import type { RoleEffect, StoreEffect } from "@effuse/client";
import { print } from "./output.js";

const LOSS_ADVICE =
  "`effuse security explain` says why. If the nearest path rule is the cause, assign those roles there too, " +
  "or see `effuse security convert`.";

function placeOf(path: string | undefined): string {
  if (path === undefined) return "on the server";
  return path === "" ? "by default" : `at ${JSON.stringify(path)}`;
}

function printRoles(effects: readonly RoleEffect[]): void {
  for (const { role, path, gained, lost } of effects) {
    const clauses = [
      gained.length > 0 && `gains ${gained.join(" ")}`,
      lost.length > 0 && `loses ${lost.join(" ")}`,
    ];
    print(`  ${placeOf(path)}, ${JSON.stringify(role)} ${clauses.filter(Boolean).join(" and ")}`);
  }
}

/** Prints what a change did or would do, with the losses that it does not spell out last. */
export function showEffect({ losses, changes, notes, complete }: StoreEffect): void {
  const keyOf = ({ role, path }: RoleEffect): string => JSON.stringify([role, path]);
  const lossKeys = new Set(losses.map(keyOf));
  for (const note of notes) print(`  ${note}`);
  printRoles(
    changes
      .map((change) => (lossKeys.has(keyOf(change)) ? { ...change, lost: [] } : change))
      .filter(({ gained, lost }) => gained.length + lost.length > 0),
  );
  if (losses.length > 0) {
    print("warning: this takes permissions from roles that it does not name there");
    printRoles(losses);
    print(LOSS_ADVICE);
  }
  if (!complete) print("The change is too large to list in full, so there may be more.");
}
