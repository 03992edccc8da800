import { ManualClock } from "@effuse/server";

/** A manual clock whose calendar can also be set, with no time passing. */
export class SteppingClock extends ManualClock {
  private offset = 0;

  override now() {
    return super.now() + this.offset;
  }

  monotonic() {
    return super.now();
  }

  step(ms: number) {
    this.offset += ms;
  }
}
