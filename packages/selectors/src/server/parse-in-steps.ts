import { type ExpressionLimits, naming } from "../limits.js";
import { parsingSelector, type TopicSelector } from "../topic-selector.js";

/** Like `parseSelector`, but it can be paused between the members of a set, and between its automata. */
export function* parseSelectorInSteps(
  expression: string,
  limits?: ExpressionLimits,
): Generator<undefined, TopicSelector> {
  const steps = naming("topic selector", expression, () => parsingSelector(expression, limits));
  for (;;) {
    const step = naming("topic selector", expression, () => steps.next());
    if (step.done) return step.value;
    yield;
  }
}
