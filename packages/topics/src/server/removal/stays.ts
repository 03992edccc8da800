import { sizeOfProperties } from "@effuse/host";

type Properties = ReadonlyMap<string, string>;

/** The time for which one session has one set of properties. */
export interface Stay {
  /** Stays are numbered in the order that they begin. */
  readonly serial: number;
  /** Nothing, once it has ended and been forgotten. */
  properties: Properties | undefined;
  /** Infinity while it lasts. */
  endedAt: number;
}

const MAX_ENDED_BYTES = 32 * 1024 * 1024;

/** This server's sessions, and those that have left or changed before every filter could be tried on them. */
export class Stays {
  nextSerial = 0;
  lastEndedAt = -Infinity;
  /** The highest number and latest end of the stays that there was no room for. Any filter may have matched them. */
  readonly lost = { serial: -1, endedAt: -Infinity };
  private bySerial: Stay[] = [];
  private forgottenCount = 0;
  /** Those that have ended and are not forgotten, oldest first, with their sizes. */
  private readonly ended = new Map<Stay, number>();
  private endedBytes = 0;

  get endedCount(): number {
    return this.ended.size;
  }

  begin(properties: Properties): Stay {
    const stay = { serial: this.nextSerial++, properties, endedAt: Infinity };
    this.bySerial.push(stay);
    return stay;
  }

  /** `isWanted` says whether any filter may have yet to be tried on it. */
  end(stay: Stay, now: number, isWanted: boolean): void {
    stay.endedAt = this.lastEndedAt = now;
    const bytes = isWanted && stay.properties ? sizeOfProperties(stay.properties) : Infinity;
    if (this.endedBytes + bytes <= MAX_ENDED_BYTES) {
      this.ended.set(stay, bytes);
      this.endedBytes += bytes;
      return;
    }
    if (isWanted) Object.assign(this.lost, { serial: Math.max(this.lost.serial, stay.serial), endedAt: now });
    this.forget(stay);
  }

  /** Forgets the first `count` to have ended. */
  forgetEnded(count: number): void {
    for (const [stay, bytes] of this.ended) {
      if (count-- === 0) return;
      this.ended.delete(stay);
      this.endedBytes -= bytes;
      this.forget(stay);
    }
  }

  /** The first stay with at least this number. */
  from(serial: number): Stay | undefined {
    const { bySerial } = this;
    let [low, high] = [0, bySerial.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bySerial[middle].serial < serial) low = middle + 1;
      else high = middle;
    }
    return bySerial[low];
  }

  private forget(stay: Stay): void {
    stay.properties = undefined;
    if (++this.forgottenCount * 2 < this.bySerial.length) return;
    this.bySerial = this.bySerial.filter(({ properties }) => properties);
    this.forgottenCount = 0;
  }
}
