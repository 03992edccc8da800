import { brand } from "@effuse/errors";
import type { Steps } from "./scheduler.js";

/**
 * What a handler returns once its request has taken effect, if the answer is to follow some notices. The session's
 * next request starts at once, however long its link takes to have room for them.
 */
export class Delivery {
  static {
    brand(Delivery, "Delivery");
  }

  constructor(
    /** Queues the notices. They are taken no faster than the session reads. Nothing, if all are queued. */
    readonly steps?: Steps | undefined,
    /** What the steps keep alive. */
    readonly bytes = 0,
  ) {}
}
