import type { Collection } from "@effuse/host";
import { decode, encode } from "@effuse/protocol";
import { struct, text, v64 } from "@effuse/protocol/server";

/** Who has a lock. This is all that the servers of a cluster must agree on. */
export interface Holder {
  readonly sessionId: string;
  readonly serverName: string;
  readonly sequence: number;
  /** Tells the session's present claim on the lock from its earlier ones. Only its own server can read it. */
  readonly ticket: number;
}

const layout = struct({ sessionId: text, serverName: text, sequence: v64, ticket: v64 });

/** The locks that are held, by name. They are never written to disk: no session outlives its server. */
export class Holders implements Collection<Holder> {
  readonly name = "locks";
  readonly byName = new Map<string, Holder>();
  /** The greatest sequence that has been applied. */
  highest = -1;

  constructor(private readonly changed: (name: string, previous: Holder | undefined) => void) {}

  current(name: string): Holder | undefined {
    return this.byName.get(name);
  }

  apply(name: string, holder: Holder | undefined): void {
    const previous = this.byName.get(name);
    if (holder) {
      this.byName.set(name, holder);
      this.highest = Math.max(this.highest, holder.sequence);
    } else this.byName.delete(name);
    this.changed(name, previous);
  }

  encode(holder: Holder): Uint8Array {
    return encode(layout, holder);
  }

  decode(stored: Uint8Array): Holder {
    return decode(layout, stored);
  }

  persistent(): boolean {
    return false;
  }
}
