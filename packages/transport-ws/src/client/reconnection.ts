import type { Cancel } from "@effuse/protocol";
import { backoff } from "./backoff.js";
import type { LinkOptions } from "./link-options.js";

interface Plan {
  /** Is given the way to call the plan off, before anything else is called. */
  cancelWith(cancel: Cancel): void;
  reconnect(): void;
  abort(): void;
  faulted(error: unknown): void;
}

/** Has the user's strategy, or the default one, decide once whether and when to try again. */
export function planReconnection(
  { clock, strategy, random }: LinkOptions,
  failures: number,
  plan: Plan,
): void {
  if (!strategy) {
    plan.cancelWith(clock.after(backoff(failures, random), plan.reconnect));
    return;
  }
  // A strategy may call back late, twice, or after the session has closed.
  let decided = false;
  const once = (act: () => void) => (): void => {
    if (decided) return;
    decided = true;
    act();
  };
  plan.cancelWith(once(() => {}));
  const abort = once(plan.abort);
  (async () => strategy(once(plan.reconnect), abort))().catch((error) => {
    plan.faulted(error);
    abort();
  });
}
