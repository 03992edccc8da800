import type { Steps } from "@effuse/host";

/** The same steps, with a `check` before each. It stops them by throwing. */
export function* guarded<Result>(steps: Steps<Result>, check: () => void): Steps<Result> {
  for (;;) {
    check();
    const step = steps.next();
    if (step.done) return step.value;
    yield step.value;
  }
}
