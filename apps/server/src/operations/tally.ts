import { wireIds } from "@effuse/errors";
import type { Host } from "@effuse/host";

// A handler's session chooses the number of the error that is passed on, so unknown ones share a name.
const errorNames = new Map<number, string>(Object.entries(wireIds).map(([name, id]) => [id, name]));

function increment(counts: Map<string, number>, name: string): void {
  counts.set(name, (counts.get(name) ?? 0) + 1);
}

/** Counts the events of a host that nothing else counts. None of them is part of delivering an update. */
export class Tally {
  opened: number;
  resumed = 0;
  overflowed = 0;
  refusedOrigins = 0;
  readonly closedByReason = new Map<string, number>();
  readonly refusedByError = new Map<string, number>();

  constructor({ events, sessions }: Host) {
    this.opened = sessions.size;
    events.add("opened", () => this.opened++);
    events.add("reconnected", () => this.resumed++);
    events.add("overflowed", () => this.overflowed++);
    events.add("closed", (_session, reason) => increment(this.closedByReason, reason));
    events.add("refused", (_session, _service, errorId) =>
      increment(this.refusedByError, errorNames.get(errorId) ?? "OTHER"),
    );
  }
}
