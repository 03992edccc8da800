import type { TopicCore } from "../core.js";
import { Recent } from "../recent.js";
import { type Policy, parsePolicy, UNLIMITED } from "./policy.js";
import { Remover } from "./remover.js";

/** Adds the REMOVAL property. */
export function addRemoval(core: TopicCore): void {
  const { maxSelectorBytes: maxLength, maxExpressionDepth: maxNesting } = core.host.limits;
  const { watches } = new Remover(core);
  const accepted = new Recent<Policy>();
  const restored = new Recent<Policy>();

  core.specifications.defineProperty("REMOVAL", (text) => {
    accepted.get(text, () => parsePolicy(text, { maxLength, maxNesting }));
  });
  core.tree.events.add("added", (topic) => {
    const { creator, specification } = topic.record;
    const text = creator && specification.properties.get("REMOVAL");
    if (text)
      watches.begin(
        topic,
        creator,
        restored.get(text, () => parsePolicy(text, UNLIMITED)),
      );
  });
}
