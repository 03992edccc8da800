import { needs } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { TopicCore } from "./core.js";
import { fetching } from "./fetch.js";
import { ALL_SCOPES } from "./selection/entry.js";

/** Serves the requests that take a selector. Any may need many turns, and holds back its session's later ones. */
export function serveSelections(core: TopicCore): void {
  const { host, tree, subscriptions, scheduler, needsSelect } = core;
  const { gate, limits } = host;

  gate.handle(
    services.select,
    needsSelect,
    ({ selector, scope }, session) => subscriptions.select(session, core.parseSelector(selector), scope),
    "exclusive",
  );
  gate.handle(
    services.unsubscribe,
    needs.nothing,
    ({ selector, scope }, session) =>
      subscriptions.unsubscribe(session, core.parseSelector(selector), scope, "REQUESTED"),
    "exclusive",
  );
  gate.handle(
    services.unsubscribeAllScopes,
    needs.nothing,
    ({ selector }, session) =>
      subscriptions.unsubscribe(session, core.parseSelector(selector), ALL_SCOPES, "REQUESTED"),
    "exclusive",
  );
  gate.handle(
    services.fetch,
    needsSelect,
    (request, session) =>
      scheduler.run(
        fetching(tree, core.parseSelector(request.selector), request, session, limits.maxMessageBytes),
        { session },
      ),
    "exclusive",
  );
  // MODIFY_TOPIC is decided topic by topic.
  gate.handle(
    services.removeTopics,
    needs.nothing,
    ({ selector }, session) => core.remove(core.parseSelector(selector), session, session),
    "exclusive",
  );
}
