import { EffuseError } from "@effuse/errors";
import { createRelay, HandlerTable, needs } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import type { TopicCore } from "../core.js";

/** Serves missing-topic handlers, and tells one of them about each selector that matched nothing. */
export function addMissingTopics({ host, subscriptions }: TopicCore): void {
  const handlers = new HandlerTable<number>(host, "missing-topic handler");
  const relay = createRelay(host, services.missingTopic);

  host.gate.handle(
    services.addMissingTopicHandler,
    needs.global("REGISTER_HANDLER"),
    ({ path, listener }, session) => {
      const branch = canonicalPath(path);
      if (branch !== "" && !isValidPath(path))
        throw new EffuseError("INVALID_PATH", `The path ${JSON.stringify(path)} has an empty segment`);
      return handlers.add(session, branch, listener);
    },
    "exclusive",
  );
  host.gate.handle(
    services.removeMissingTopicHandler,
    needs.nothing,
    ({ path }, session) => handlers.remove(session, canonicalPath(path)),
    "exclusive",
  );

  subscriptions.events.add("unmatched", ({ properties }, { prefix, expression }) => {
    const handler = handlers.pickCovering(prefix);
    if (!handler) return;
    relay.notify(handler.sessionId, {
      selector: expression,
      properties,
      servers: [host.name],
      listener: handler.detail,
    });
  });
}
