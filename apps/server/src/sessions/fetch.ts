import { type Host, needs } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import { andThen, encode, type RequestOf } from "@effuse/protocol";
import { map, text } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";

type Query = RequestOf<typeof services.fetchSessions>;
type Row = { startTime: number; properties: ReadonlyMap<string, string> };

const properties = map(text);
// Upper bounds on the rest of the response, and on a row's start time.
const ENVELOPE_BYTES = 24;
const START_TIME_BYTES = 11;

/** The first so many, or the last so many if the limit is negative. */
const limited = (rows: Row[], limit: number | undefined): Row[] =>
  limit !== undefined && limit < 0 ? rows.slice(limit) : rows.slice(0, limit);

function fitting(rows: Row[], { maxBytes, limit = 0 }: Query): Row[] {
  let room = maxBytes - ENVELOPE_BYTES;
  const overflows = (row: Row): boolean => {
    room -= encode(properties, row.properties).length + START_TIME_BYTES;
    return room < 0;
  };
  if (limit < 0) return rows.slice(rows.findLastIndex(overflows) + 1);
  const end = rows.findIndex(overflows);
  return end < 0 ? rows : rows.slice(0, end);
}

/** Serves the listing of sessions, oldest first. */
export function serveSessionFetch(host: Host, filters: Filters): void {
  const oldestFirst = (rows: Row[]): Row[] => rows.sort((a, b) => a.startTime - b.startTime);
  const list = host.cluster.operation(
    "fetch-sessions",
    ({ filter, keys, from = 0, to = Number.POSITIVE_INFINITY, limit }: Query) => {
      const rows = filters
        .matching(filter)
        .map((session) => ({
          startTime: session.startTime,
          properties: keys ? session.pickProperties(keys) : session.properties,
        }))
        .filter(({ startTime }) => startTime >= from && startTime <= to);
      return { total: rows.length, rows: limited(oldestFirst(rows), limit) };
    },
  );

  host.gate.handle(
    services.fetchSessions,
    needs.global("VIEW_SESSION"),
    (query) => {
      const reports = filters.faultsIn(query.filter);
      if (reports) return { kind: "invalid" as const, reports };
      return andThen(list.everywhere(query), (perNode) => {
        const rows = fitting(limited(oldestFirst(perNode.flatMap((node) => node.rows)), query.limit), query);
        return {
          kind: "found" as const,
          sessions: rows.map((row) => ({
            ...row,
            startTime: query.withStartTime ? row.startTime : undefined,
          })),
          total: perNode.reduce((sum, node) => sum + node.total, 0),
        };
      });
    },
    "exclusive",
  );
}
