import { needs, type ServerSession, type Work } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { TopicCore } from "./core.js";
import { fetching } from "./fetch.js";
import { ALL_SCOPES, type Scope } from "./selection/entry.js";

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
    ({ selector, scope }, session, work) =>
      scheduler.run(subscriptions.selecting(session, selectors.parse(selector, work), scope), { session }),
    "exclusive",
  );

  const unsubscribe = (
    { selector, scope = ALL_SCOPES }: { selector: string; scope?: Scope },
    session: ServerSession,
    work: Work,
  ) =>
    scheduler.run(subscriptions.unsubscribing(session, selectors.parse(selector, work), scope, "REQUESTED"), {
      session,
    });
  gate.handle(services.unsubscribe, needs.nothing, unsubscribe, "exclusive");
  gate.handle(services.unsubscribeAllScopes, needs.nothing, unsubscribe, "exclusive");

  gate.handle(
    services.fetch,
    needsSelect,
    (request, session, work) =>
      scheduler.run(
        fetching(tree, selectors.parse(request.selector, work), request, session, limits.maxMessageBytes),
        { session },
      ),
    "exclusive",
  );
  // MODIFY_TOPIC is decided topic by topic.
  gate.handle(
    services.removeTopics,
    needs.nothing,
    ({ selector }, session, work) => core.remove(selectors.parse(selector, work), session, session),
    "exclusive",
  );
}
