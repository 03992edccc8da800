import { type Host, needs, payerFor, pickProperties, type ServerSession, type Steps } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import { fetchedSession } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { andThen, encode, preEncoded, type RequestOf, type ResponseOf } from "@effuse/wire";

type Query = RequestOf<typeof services.fetchSessions>;
type Match = Pick<ServerSession, "startTime" | "properties">;

/** One node's part of the answer. Its rows are in the order of keeping: newest first if the limit is negative. */
interface Listing {
  readonly total: number;
  readonly startTimes: number[];
  /** Where each row ends in `rows`. */
  readonly ends: number[];
  readonly rows: Uint8Array;
}

// An upper bound on the rest of the response.
const ENVELOPE_BYTES = 24;

const keepsNewest = ({ limit = 0 }: Query): boolean => limit < 0;
const mostRows = ({ limit = Number.POSITIVE_INFINITY }: Query): number => Math.abs(limit);

/** Encodes rows up to the first that does not fit in `room`, so that a merge stops where it should. */
function* encodeRows(matches: Match[], query: Query, room: number): Steps<Listing> {
  const { keys, withStartTime } = query;
  matches.sort((a, b) => a.startTime - b.startTime);
  if (keepsNewest(query)) matches.reverse();
  const pieces: Uint8Array[] = [];
  const startTimes: number[] = [];
  const ends: number[] = [];
  let bytes = 0;
  for (const { startTime, properties } of matches) {
    if (bytes > room || pieces.length >= mostRows(query)) break;
    const row = encode(fetchedSession, {
      startTime: withStartTime ? startTime : undefined,
      properties: keys ? pickProperties(properties, keys) : properties,
    });
    bytes += row.length;
    pieces.push(row);
    startTimes.push(startTime);
    ends.push(bytes);
    yield;
  }
  const rows = new Uint8Array(bytes);
  for (const [index, piece] of pieces.entries()) {
    rows.set(piece, ends[index] - piece.length);
    yield;
  }
  return { total: matches.length, startTimes, ends, rows };
}

/** Takes the nodes' rows in the order of keeping. */
function* merged(listings: readonly Listing[], query: Query): Generator<Uint8Array> {
  const cursors = listings.map((listing) => ({ ...listing, next: 0 }));
  const direction = keepsNewest(query) ? -1 : 1;
  const rank = ({ startTimes, next }: (typeof cursors)[number]): number =>
    next < startTimes.length ? direction * startTimes[next] : Number.POSITIVE_INFINITY;
  for (;;) {
    const first = cursors.reduce((best, cursor) => (rank(cursor) < rank(best) ? cursor : best));
    if (first.next === first.ends.length) return;
    yield first.rows.subarray(first.ends[first.next - 1] ?? 0, first.ends[first.next++]);
  }
}

function* answer(
  listings: readonly Listing[],
  query: Query,
  caller: ServerSession,
  room: number,
): Steps<ResponseOf<typeof services.fetchSessions>> {
  const rows: Uint8Array[] = [];
  let bytes = 0;
  for (const row of merged(listings, query)) {
    if (rows.length >= mostRows(query) || bytes + row.length > query.maxBytes - ENVELOPE_BYTES) break;
    bytes += row.length;
    if (bytes > room) throw caller.account.refusal("a list of so many sessions and properties");
    rows.push(row);
    yield;
  }
  // The listing may have taken many turns.
  caller.requireGlobal("VIEW_SESSION");
  if (keepsNewest(query)) rows.reverse();
  const total = listings.reduce((sum, listing) => sum + listing.total, 0);
  return { kind: "found", sessions: preEncoded(rows.length, rows), total };
}

/** Serves the listing of sessions, oldest first. */
export function serveSessionFetch(host: Host, filters: Filters): void {
  const { scheduler } = host;

  function* list(query: Query, room: number): Steps<Listing> {
    const { filter, from = 0, to = Number.POSITIVE_INFINITY } = query;
    const matches: Match[] = [];
    yield* filters.visit(filter, ({ startTime, properties }) => {
      if (startTime >= from && startTime <= to) matches.push({ startTime, properties });
      return undefined;
    });
    return yield* encodeRows(matches, query, room);
  }
  const listing = host.cluster.operation(
    "fetch-sessions",
    ([query, room, callerId]: [Query, number, string]) =>
      scheduler.run(list(query, room), { session: payerFor(host, callerId) }),
  );

  host.gate.handle(
    services.fetchSessions,
    needs.global("VIEW_SESSION"),
    (query, caller, work) => {
      const reports = filters.faultsIn(query.filter, work);
      if (reports) return { kind: "invalid" as const, reports };
      const room = Math.min(query.maxBytes, caller.account.roomForAnswer);
      return andThen(listing.everywhere([query, room, caller.id]), (listings) =>
        scheduler.run(answer(listings, query, caller, room), { session: caller }),
      );
    },
    "exclusive",
  );
}
