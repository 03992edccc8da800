import type { Steps } from "@effuse/host";
import {
  ALL_SCOPES,
  covers,
  type Entry,
  emptiesScope,
  entryFor,
  expressionOf,
  type Member,
  matches,
  mayOverlap,
  narrows,
  outranks,
  type Scope,
  sizeOf,
  unsubscribing,
} from "./entry.js";
import { costOfTrying, EntryTable } from "./entry-table.js";
import type { SelectionQuota } from "./quota.js";
import type { SelectionIndex } from "./selection-index.js";

/**
 * The most matching that is done for a session in someone else's turn, or in one step of its own, in table lookups.
 * It takes a fifth of a millisecond at worst.
 */
export const QUICK_MATCH_COST = 65_536;

const EXCEPTIONS = "more exceptions to its selections";

/**
 * What one session or listener has selected and unsubscribed, in every scope.
 *
 * A scope selects a path if its last entry to match that path is a selection. A change therefore only has to add its
 * entries, or renew those that it repeats. Dropping the entries that no longer matter never changes what is selected,
 * so that is done afterwards, at any pace.
 */
export class Selections<Owner> {
  /** Grows with each change. */
  version = 0;
  readonly table = new EntryTable();
  private selected = 0;
  private deselected = 0;

  constructor(
    private readonly owner: Owner,
    private readonly index: SelectionIndex<Owner>,
    private readonly quota: SelectionQuota,
  ) {}

  /** Whether {@link Selections.selects} is cheap enough for this path to be finished at once. */
  isQuickToMatch(path: string): boolean {
    return this.table.costOfMatching(path, QUICK_MATCH_COST) <= QUICK_MATCH_COST;
  }

  /** Whether any scope selects the path, as the selections stand at the last step. */
  *selects(path: string): Steps<boolean> {
    for (;;) {
      const { version } = this;
      const deciding = new Map<Scope, { order: number; selects: boolean }>();
      let cost = 0;
      for (const entry of this.table.atOrAbove(path)) {
        const { scope, order, selects } = entry;
        if (order > (deciding.get(scope)?.order ?? 0) && matches(entry, path))
          deciding.set(scope, { order, selects });
        cost += costOfTrying(entry, path);
        if (cost <= QUICK_MATCH_COST) continue;
        cost = 0;
        yield;
      }
      if (version !== this.version) continue;
      const cancelledUpTo = deciding.get(ALL_SCOPES)?.order ?? 0;
      for (const { selects, order } of deciding.values()) if (selects && order > cancelledUpTo) return true;
      return false;
    }
  }

  /**
   * Selects or unsubscribes at once, or throws and changes nothing if that would pass a limit. It returns the work of
   * dropping the entries that no longer matter. An unsubscription `byServer` is never refused.
   */
  change(members: readonly Member[], scope: Scope, selects: boolean, byServer = false): Steps {
    const { entries, fresh } = this.entriesFor(
      selects ? members : members.map(unsubscribing),
      scope,
      byServer,
    );
    if (!byServer) this.requireRoom(entries, selects);
    const bytes = fresh.reduce((sum, entry) => sum + sizeOf(entry), 0);
    const { account } = this.quota;
    if (selects) account.reserve(bytes, "these selections");
    else if (!byServer) account.borrow(bytes, EXCEPTIONS);
    else if (!account.charge(bytes, EXCEPTIONS)) return this.pruning([], false);

    const renewsSelection = entries.some((entry) => entry.selects);
    for (const entry of entries) {
      if (entry.order > 0) this.count(entry, -1);
      else this.table.add(entry);
      entry.selects = selects;
      entry.order = ++this.version;
      this.count(entry, 1);
    }
    return this.pruning(entries, renewsSelection);
  }

  /** Drops everything. Until this has been done, the index keeps the owner alive. */
  *clearing(): Steps {
    for (const entry of this.table.atOrBelow("")) yield this.drop(entry);
  }

  /** The scope's entry for each member. Those that it lacks are made, but not yet added. */
  private entriesFor(
    members: readonly Member[],
    scope: Scope,
    unlimited: boolean,
  ): { entries: Entry[]; fresh: Entry[] } {
    const entries = new Set<Entry>();
    const fresh: Entry[] = [];
    const byPath = new Map<string, { count: number; inScope: Map<string, Entry> }>();
    for (const member of members) {
      const wanted = entryFor(member, scope);
      let group = byPath.get(wanted.path);
      if (!group) {
        const present = this.table.at(wanted.path);
        const inScope = present.filter((entry) => entry.scope === scope);
        group = {
          count: present.length,
          inScope: new Map(inScope.map((entry) => [expressionOf(entry), entry])),
        };
        byPath.set(wanted.path, group);
      }
      const entry = group.inScope.get(expressionOf(wanted)) ?? wanted;
      entries.add(entry);
      if (entry !== wanted) continue;
      fresh.push(entry);
      group.inScope.set(expressionOf(entry), entry);
      const most = this.quota.mostWithOnePrefix;
      if (++group.count > most && !unlimited && !emptiesScope(entry))
        throw this.quota.tooMany(`over ${most} selections with the prefix ${JSON.stringify(entry.path)}`);
    }
    return { entries: [...entries], fresh };
  }

  private requireRoom(entries: readonly Entry[], selects: boolean): void {
    const { quota } = this;
    if (selects) {
      const gained = entries.filter((entry) => !entry.selects).length;
      if (quota.selected + gained > quota.maxSelections) throw quota.tooMany("too many selections");
    } else if (quota.deselected >= quota.maxSelections) {
      // Most unsubscriptions are dropped at once, so only those that have stayed count.
      if (entries.some((entry) => entry.order === 0 && !emptiesScope(entry)))
        throw quota.tooMany("too many exceptions to its selections");
    }
  }

  private *pruning(changed: readonly Entry[], renewsSelection: boolean): Steps {
    for (const entry of changed) {
      // A selection that a wider one repeats is still listed, so a selection drops only unsubscriptions.
      if (entry.selects && this.deselected === 0) continue;
      const droppedSelection = yield* this.droppingCoveredBy(entry);
      if (!entry.selects) yield* this.droppingIfIdle(entry);
      // An unsubscription may have been kept only for the sake of a selection that has gone or been renewed.
      if ((droppedSelection || renewsSelection) && this.deselected > 0) {
        for (const other of this.table.around(entry)) {
          if (!other.selects && other !== entry && mayOverlap(entry, other))
            yield* this.droppingIfIdle(other);
          yield;
        }
      }
    }
    for (const entry of this.selected === 0 ? this.table.atOrBelow("") : []) {
      if (this.selected > 0) return;
      yield this.drop(entry);
    }
  }

  /** Says whether there was a selection among them. */
  private *droppingCoveredBy(entry: Entry): Steps<boolean> {
    let droppedSelection = false;
    for (const other of entry.pattern ? this.table.atOrBelow(entry.path) : this.table.at(entry.path)) {
      if (!(entry.selects && other.selects) && outranks(entry, other) && covers(entry, other)) {
        droppedSelection ||= other.selects;
        this.drop(other);
      }
      yield;
    }
    return droppedSelection;
  }

  /** Drops an unsubscription that takes nothing from any selection. */
  private *droppingIfIdle(entry: Entry): Steps {
    const { order } = entry;
    for (const other of this.table.around(entry)) {
      if (entry.order !== order || narrows(entry, other)) return;
      yield;
    }
    if (entry.order === order && !entry.selects) this.drop(entry);
  }

  private drop(entry: Entry): undefined {
    if (entry.order === 0) return;
    this.table.delete(entry);
    this.count(entry, -1);
    this.quota.account.release(sizeOf(entry));
    entry.order = 0;
  }

  private count({ path, pattern, selects }: Entry, change: 1 | -1): void {
    const kind = selects ? "selected" : "deselected";
    this[kind] += change;
    this.quota[kind] += change;
    if (selects) this.index.count(this.owner, path, pattern !== undefined, change);
  }
}
