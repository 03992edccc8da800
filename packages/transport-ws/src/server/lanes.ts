import type { Outgoing } from "@effuse/host";

// Charged on top of each message's size, so that a flood of tiny ones is bounded too.
export const OVERHEAD_BYTES = 64;

/** A message in a backlog. It is in two lists: its lane and, if it has a topic, the messages of its path. */
export class Entry {
  ahead: Entry | undefined = undefined;
  behind: Entry | undefined = undefined;
  earlierOfPath: Entry | undefined = undefined;
  laterOfPath: Entry | undefined = undefined;

  constructor(
    public message: Outgoing,
    /** Rises with each message. */
    readonly arrival: number,
    readonly lane: Lane,
    readonly path: PathList | undefined,
  ) {}
}

/** The waiting messages of one sort and one priority, oldest first. */
export class Lane {
  first: Entry | undefined = undefined;
  private last: Entry | undefined = undefined;

  constructor(readonly isLive = false) {}

  append(entry: Entry): void {
    entry.ahead = this.last;
    if (this.last) this.last.behind = entry;
    else this.first = entry;
    this.last = entry;
  }

  remove({ ahead, behind }: Entry): void {
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
  }
}

/** The waiting messages of one path, oldest first, whatever their lanes. */
export class PathList {
  first: Entry | undefined = undefined;
  last: Entry | undefined = undefined;

  constructor(readonly name: string) {}

  append(entry: Entry): void {
    entry.earlierOfPath = this.last;
    if (this.last) this.last.laterOfPath = entry;
    else this.first = entry;
    this.last = entry;
  }

  remove({ earlierOfPath: earlier, laterOfPath: later }: Entry): void {
    if (earlier) earlier.laterOfPath = later;
    else this.first = later;
    if (later) later.earlierOfPath = earlier;
    else this.last = earlier;
  }
}

/** The entry that has waited longest in some lanes. */
export function oldestOf(lanes: readonly Lane[]): Entry | undefined {
  let oldest: Entry | undefined;
  for (const { first } of lanes) if (first && (!oldest || first.arrival < oldest.arrival)) oldest = first;
  return oldest;
}

/** The head of the first of some lanes that is not empty. */
export function firstOf(lanes: readonly Lane[]): Entry | undefined {
  for (const { first } of lanes) if (first) return first;
  return undefined;
}
