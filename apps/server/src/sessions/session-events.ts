import { pickProperties } from "@effuse/host";
import { sessionEvent } from "@effuse/protocol/server";
import { encode, type SessionEndReason, type ValueOf } from "@effuse/wire";

export type SessionEvent = ValueOf<typeof sessionEvent>["event"];
type Update = Extract<SessionEvent, { kind: "updated" }>;
type Change = Update["changes"] extends ReadonlyMap<string, infer Value> ? Value : never;
type Properties = ReadonlyMap<string, string>;

/** What a session listener wants to hear. Every node holds a copy, and reports its own sessions. */
export interface Interest {
  readonly filter: string;
  readonly keys: readonly string[];
  /** Only sessions that started later than this. */
  readonly after: number;
  /** The older kind of listener is told a closed session's properties. */
  readonly propertiesOnClose: boolean;
}

/** Something that happened to a session, before any listener's filter and keys have been applied to it. */
export interface Happening {
  readonly sessionId: string;
  readonly what: "opened" | Update["what"] | { readonly closed: SessionEndReason };
  readonly properties: Properties;
  /** The same object as `properties`, unless they changed. */
  readonly previous: Properties;
}

/** Lists every key of either side, the unchanged ones too. */
function changesBetween(before: Properties, after: Properties): Update["changes"] {
  const changes = new Map<string, Change>();
  for (const [key, previous] of before) changes.set(key, { kind: "removed", previous });
  for (const [key, value] of after) {
    const previous = before.get(key);
    if (previous === undefined) changes.set(key, { kind: "added", value });
    else
      changes.set(
        key,
        previous === value ? { kind: "unchanged", value } : { kind: "changed", previous, value },
      );
  }
  return changes;
}

/** What a listener is told of a happening that its filter covers. Nothing, if none of its keys changed. */
export function eventFor(
  { keys, propertiesOnClose }: Interest,
  { what, properties, previous }: Happening,
): SessionEvent | undefined {
  if (what === "opened") return { kind: "opened", properties: pickProperties(properties, keys) };
  if (typeof what === "object") {
    const told = pickProperties(properties, propertiesOnClose ? keys : []);
    return { kind: "closed", reason: what.closed, properties: told };
  }
  const changes = changesBetween(pickProperties(previous, keys), pickProperties(properties, keys));
  const isNews = what !== "properties" || [...changes.values()].some(({ kind }) => kind !== "unchanged");
  return isNews ? { kind: "updated", what, changes } : undefined;
}

/** One message's worth of a listener's events. They are kept as bytes, which are compact and easily counted. */
export interface Batch {
  /** Names the listener, on every node. */
  readonly key: string;
  readonly count: number;
  readonly events: Uint8Array;
  /** For a listener on another node: sessions that it must now remember (true), or may forget. */
  readonly presence: ReadonlyMap<string, boolean> | undefined;
}

const FULL_BYTES = 64 * 1024;
const BATCH_BYTES = 320;
const PRESENCE_BYTES = 96;

export const sizeOfBatch = ({ events, presence }: Batch): number =>
  BATCH_BYTES + events.length + PRESENCE_BYTES * (presence?.size ?? 0);

/** Gathers the events of one {@link Batch}. */
export class BatchBuilder {
  /** The `sizeOfBatch` of what it would build. */
  size = BATCH_BYTES;
  private readonly pieces: Uint8Array[] = [];
  private presence: Map<string, boolean> | undefined;

  constructor(private readonly key: string) {}

  get isFull(): boolean {
    return this.size >= FULL_BYTES;
  }

  add(sessionId: string, event: SessionEvent): void {
    const piece = encode(sessionEvent, { sessionId, event });
    this.pieces.push(piece);
    this.size += piece.length;
  }

  note(sessionId: string, isPresent: boolean): void {
    this.presence ??= new Map();
    if (!this.presence.has(sessionId)) this.size += PRESENCE_BYTES;
    this.presence.set(sessionId, isPresent);
  }

  build(): Batch {
    const { key, pieces, presence } = this;
    // Copied again, since a small Buffer would keep a whole pool alive.
    return { key, count: pieces.length, events: new Uint8Array(Buffer.concat(pieces)), presence };
  }
}
