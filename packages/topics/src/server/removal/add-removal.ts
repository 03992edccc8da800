import type { TopicCore } from "../core.js";
import { Recent } from "../recent.js";
import { parsePolicy } from "./policy.js";
import { Remover } from "./remover.js";

/** Adds the REMOVAL property. */
export function addRemoval(core: TopicCore): void {
  const { maxSelectorBytes: maxLength, maxExpressionDepth: maxNesting } = core.host.limits;
  const { watches } = new Remover(core);
  const accepted = new Recent<boolean>();

  core.specifications.defineProperty("REMOVAL", (text, _type, work) => {
    accepted.get(text, () => Boolean(parsePolicy(text, { maxLength, maxNesting, work })));
  });
  core.tree.events.add("added", (topic) => {
    const { creator, specification } = topic.record;
    const text = creator && specification.properties.get("REMOVAL");
    if (text) watches.begin(topic, creator, text);
  });
}
