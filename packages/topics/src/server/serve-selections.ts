import { needs, type ServerSession } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { TopicCore } from "./core.js";
import { fetching } from "./fetch.js";
import { ALL_SCOPES } from "./selection/entry.js";

/**
 * Serves the requests that take a selector. Any may need many turns to take effect, and holds back its session's
 * later ones until then. None holds them while it waits for the link.
 */
export function serveSelections(core: TopicCore): void {
  const { host, tree, subscriptions, selectors, needsSelect } = core;
  const { gate, limits, scheduler } = host;

  gate.handle(
    services.select,
    needsSelect,
    (request, session) =>
      scheduler.run(subscriptions.selecting(session, selectors.of(request), request.scope), { session }),
    selectors.route,
  );

  function unsubscribe(request: { selector: string; scope?: string }, session: ServerSession) {
    const steps = subscriptions.unsubscribing(
      session,
      selectors.of(request),
      request.scope ?? ALL_SCOPES,
      "REQUESTED",
    );
    return scheduler.run(steps, { session });
  }
  gate.handle(services.unsubscribe, needs.nothing, unsubscribe, selectors.route);
  gate.handle(services.unsubscribeAllScopes, needs.nothing, unsubscribe, selectors.route);

  gate.handle(
    services.fetch,
    needsSelect,
    (request, session) =>
      scheduler.run(fetching(tree, selectors.of(request), request, session, limits.maxMessageBytes), {
        session,
      }),
    selectors.route,
  );
  // MODIFY_TOPIC is decided topic by topic.
  gate.handle(
    services.removeTopics,
    needs.nothing,
    (request, session) => core.remove(selectors.of(request), session, session),
    selectors.route,
  );
}
