import { EffuseError } from "@effuse/errors";
import type { Steps } from "@effuse/host";
import { isAtOrBelow, type TopicSelector } from "@effuse/selectors";
import { PathIndex } from "../path-index.js";
import {
  ALL_SCOPES,
  covers,
  type Entry,
  emptiesScope,
  entryFor,
  matches,
  mayOverlap,
  outranks,
  type Scope,
} from "./entry.js";
import { forEachPrefix, type SelectionIndex } from "./selection-index.js";

/** A selection, or an unsubscription that still narrows an earlier one. */
export interface Selection {
  readonly selector: string;
  readonly kind: "select" | "deselect";
}

/** The entries with one path or prefix. The array is replaced, never changed, so a paused loop can keep it. */
interface Bucket {
  readonly path: string;
  entries: readonly Entry[];
}

/**
 * What one session or listener has selected and unsubscribed, in every scope. A scope selects a path if its
 * last entry to match that path is a selection.
 */
export class Selections<Owner> {
  /** Grows with each change. */
  version = 0;
  private readonly buckets = new PathIndex<Bucket>();
  private longestPrefix = -1;
  private selected = 0;
  private deselected = 0;

  constructor(
    private readonly owner: Owner,
    private readonly index: SelectionIndex<Owner>,
    private readonly maxSelections: number,
  ) {}

  /** Whether any scope selects the path. It looks only at entries whose prefix the path has. */
  selects(path: string): boolean {
    const deciding = new Map<Scope, Entry>();
    for (const entry of this.atOrAbove(path)) {
      const toBeat = deciding.get(entry.scope)?.order ?? 0;
      if (entry.order > toBeat && matches(entry, path)) deciding.set(entry.scope, entry);
    }
    const cancelledUpTo = deciding.get(ALL_SCOPES)?.order ?? 0;
    for (const { selects, order } of deciding.values()) if (selects && order > cancelledUpTo) return true;
    return false;
  }

  /**
   * Selects or unsubscribes at once, or throws and changes nothing if that would pass the limit. It returns the
   * work of dropping the entries that no longer matter, which may be done at any pace.
   */
  change(selector: TopicSelector, scope: Scope, selects: boolean, limited = true): Steps {
    const members = selector.members.map((member) => entryFor(member, scope, selects, ++this.version));
    const entries = [...new Map(members.map((entry) => [entry.expression, entry])).values()];
    if (limited) this.requireRoom(entries, selects);
    for (const entry of entries) {
      const replaced = this.twinOf(entry);
      if (replaced) this.delete(replaced);
      this.add(entry);
    }
    return this.prune(entries);
  }

  /** Every entry at or below a path, in path order. */
  *entries(branch = ""): Generator<Entry, void> {
    for (const { path, entries } of this.buckets.from({ path: branch, inclusive: true })) {
      if (!isAtOrBelow(path, branch)) return;
      yield* entries;
    }
  }

  /** Each scope's entries, oldest first. */
  byScope(): Map<string, Selection[]> {
    const scopes = new Map<string, Selection[]>();
    for (const entry of [...this.entries()].sort((a, b) => a.order - b.order)) {
      const affected = entry.selects
        ? [entry]
        : [...this.around(entry)].filter((other) => narrows(entry, other));
      for (const scope of new Set(affected.map(({ scope }) => scope as string))) {
        const list = scopes.get(scope) ?? [];
        list.push({ selector: entry.expression, kind: entry.selects ? "select" : "deselect" });
        scopes.set(scope, list);
      }
    }
    return scopes;
  }

  /** Drops everything. Until this has been done, the index keeps the owner alive. */
  *clear(): Steps {
    for (const entry of this.entries()) yield this.delete(entry);
  }

  private *prune(added: readonly Entry[]): Steps {
    for (const entry of added) {
      // A selection that a wider one repeats is still listed, so a selection drops only unsubscriptions.
      if (entry.selects && this.deselected === 0) continue;
      for (const other of entry.pattern ? this.entries(entry.path) : this.at(entry.path)) {
        const droppable = !(entry.selects && other.selects) && outranks(entry, other);
        yield droppable && covers(entry, other) ? this.delete(other) : undefined;
      }
      if (!entry.selects && !(yield* this.narrowsAny(entry))) this.delete(entry);
    }
    for (const entry of this.selected === 0 ? this.entries() : []) {
      if (this.selected > 0) return;
      yield this.delete(entry);
    }
  }

  private *narrowsAny(entry: Entry): Steps<boolean> {
    for (const other of this.around(entry)) {
      if (narrows(entry, other)) return true;
      yield;
    }
    return false;
  }

  private requireRoom(entries: readonly Entry[], selects: boolean): void {
    const most = this.maxSelections;
    // Each added topic is tried against all the entries that share a prefix of it, so those have a lower limit.
    const mostTogether = Math.max(1000, Math.floor(most / 20));
    const together = new Map<string, number>();
    let gained = 0;
    for (const entry of entries) {
      const twin = this.twinOf(entry);
      if (selects ? !twin?.selects : !twin && !emptiesScope(entry)) gained++;
      if (twin || emptiesScope(entry)) continue;
      const count = (together.get(entry.path) ?? this.at(entry.path).length) + 1;
      together.set(entry.path, count);
      if (count > mostTogether) {
        throw tooMany(`over ${mostTogether} selections with the prefix ${JSON.stringify(entry.path)}`, most);
      }
    }
    if (selects && this.selected + gained > most) throw tooMany("too many selections", most);
    // Most unsubscriptions are pruned at once, so only those that have stayed count.
    if (!selects && gained > 0 && this.deselected >= most)
      throw tooMany("too many exceptions to its selections", most);
  }

  private at(path: string): readonly Entry[] {
    return this.buckets.get(path)?.entries ?? [];
  }

  private atOrAbove(path: string): Entry[] {
    const found: Entry[] = [];
    const collect = (prefix: string): void => {
      for (const entry of this.at(prefix)) found.push(entry);
    };
    forEachPrefix(path, Math.min(this.longestPrefix, path.length - 1), collect);
    collect(path);
    return found;
  }

  /** The entries that might match a path that `entry` does. Some come twice. */
  private *around({ path, pattern }: Entry): Generator<Entry, void> {
    yield* this.atOrAbove(path);
    if (pattern) yield* this.entries(path);
  }

  private twinOf({ path, expression, scope }: Entry): Entry | undefined {
    return this.at(path).find((other) => other.expression === expression && other.scope === scope);
  }

  private add(entry: Entry): void {
    const { path, pattern } = entry;
    const bucket = this.buckets.get(path);
    if (bucket) bucket.entries = bucket.entries.concat(entry);
    else this.buckets.add({ path, entries: [entry] });
    if (pattern) this.longestPrefix = Math.max(this.longestPrefix, path.length);
    this.count(entry, 1);
  }

  private delete(entry: Entry): undefined {
    const bucket = this.buckets.get(entry.path);
    const place = bucket?.entries.indexOf(entry) ?? -1;
    if (!bucket || place < 0) return;
    bucket.entries = bucket.entries.toSpliced(place, 1);
    if (bucket.entries.length === 0) this.buckets.delete(entry.path);
    this.count(entry, -1);
  }

  private count({ path, pattern, selects }: Entry, change: 1 | -1): void {
    if (!selects) this.deselected += change;
    else {
      this.selected += change;
      this.index.count(this.owner, path, pattern !== undefined, change);
    }
  }
}

const narrows = (entry: Entry, other: Entry): boolean =>
  other.selects && outranks(entry, other) && mayOverlap(entry, other);

const tooMany = (what: string, most: number): EffuseError =>
  new EffuseError("COMMUNICATION_FAILURE", `This session would have ${what}; maxSelections is ${most}`);
