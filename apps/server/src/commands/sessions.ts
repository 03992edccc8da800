import { stringToRoles } from "@effuse/client";
import type { ClientFlags } from "./support/flags.js";
import { print, printTable } from "./support/output.js";
import { withSession } from "./support/session.js";

const HEADING = ["SESSION", "PRINCIPAL", "ADDRESS", "STARTED", "SERVER", "ROLES"];

function rowOf(properties: Record<string, string>): string[] {
  const { $SessionId, $Principal, $ClientIP, $StartTime, $ServerName, $Roles = "" } = properties;
  const started = new Date(Number($StartTime)).toJSON()?.replace(/\.\d+/, "");
  const roles = [...stringToRoles($Roles)].join(",");
  return [$SessionId, $Principal || "(anonymous)", $ClientIP, started, $ServerName, roles].map(
    (cell) => cell || "-",
  );
}

/** Lists the open sessions, oldest first, without the command's own. */
export function sessions(flags: ClientFlags, filter = "all"): Promise<void> {
  return withSession(flags, async (session) => {
    const found = await session.clients.fetchRequest().filter(filter).fetch();
    const others = found.results().filter(({ $SessionId }) => $SessionId !== String(session.sessionId));
    if (flags.json) for (const properties of others) print(JSON.stringify(properties));
    else printTable([HEADING, ...others.map(rowOf)]);
  });
}
