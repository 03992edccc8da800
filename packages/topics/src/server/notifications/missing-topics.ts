import { EffuseError } from "@effuse/errors";
import { createRelay, HandlerTable, needs, pickProperties } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import type { RequestOf, Service } from "@effuse/wire";
import type { TopicCore } from "../core.js";

/** `place` is the path of the handler that it is for. */
type Notice = RequestOf<typeof services.missingTopic> & { place: string };

/** Serves missing-topic handlers, and tells one of them about each selector that matched nothing. */
export function addMissingTopics({ host, subscriptions }: TopicCore): void {
  const handlers = new HandlerTable<number>(host, "missing-topic handler");
  // Judged on the handler's own node, since another may not know yet what its session has lost.
  const relay = createRelay(host, services.missingTopic as Service<Notice, boolean>, (owner, notice) => {
    if (!handlers.has(owner, notice.place)) owner.requireGlobal("REGISTER_HANDLER");
    if (owner.access.hasGlobal("VIEW_SESSION")) return notice;
    return { ...notice, properties: pickProperties(notice.properties, ["$SessionId"]) };
  });

  host.gate.handle(
    services.addMissingTopicHandler,
    needs.global("REGISTER_HANDLER"),
    ({ path, listener }, session) => {
      const branch = canonicalPath(path);
      if (branch !== "" && !isValidPath(path))
        throw new EffuseError("INVALID_PATH", `The path ${JSON.stringify(path)} has an empty segment`);
      return handlers.add(session, branch, listener, { permissions: ["REGISTER_HANDLER"], listener });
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
      place: handler.place,
    });
  });
}
