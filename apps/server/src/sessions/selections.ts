import { type Host, needs, type Permission, type ServerSession } from "@effuse/host";
import { andThen, type Eventually, type ResponseOf, type Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { TopicServer } from "@effuse/topics/server";
import type { DefineAction } from "./targets.js";

type Selected = ResponseOf<typeof services.subscribeByFilter>;

/** Serves subscribing and unsubscribing on others' behalf. SELECT_TOPIC is the caller's, READ_TOPIC the target's. */
export function serveSelections(host: Host, define: DefineAction, topics: TopicServer): void {
  const { gate } = host;
  const mayChoose = (
    ...permissions: ("MODIFY_SESSION" | "VIEW_SESSION")[]
  ): Permission<{ selector: string }> =>
    needs.custom((caller, { selector }) => {
      for (const permission of permissions) caller.requireGlobal(permission);
      caller.requireSelect(topics.parseSelector(selector));
    });

  function serve<Request extends { selector: string }>(
    byId: Service<Request & { sessionId: string }, void>,
    byFilter: Service<Request & { filter: string }, Selected>,
    act: (target: ServerSession, request: Request) => Eventually<void>,
  ): void {
    // The change is in force at once. The caller does not wait for a target that is slow to read its snapshot.
    const action = define(`selection-${byId.id}`, (target, request: Request) => {
      const delivered = act(target, request);
      host.inBackground(() => delivered);
    });
    gate.handle(byId, mayChoose("MODIFY_SESSION"), action.byId, "exclusive");
    gate.handle(
      byFilter,
      mayChoose("MODIFY_SESSION", "VIEW_SESSION"),
      (request) =>
        andThen(
          action.byFilter(request),
          ({ matched, reports }): Selected =>
            reports.length > 0 ? { kind: "invalid", reports } : { kind: "matched", matched },
        ),
      "exclusive",
    );
  }

  type Scoped = { selector: string; scope: string };
  serve<Scoped>(services.subscribeSession, services.subscribeByFilter, (target, { selector, scope }) =>
    topics.select(target, topics.parseSelector(selector), scope),
  );
  serve<Scoped>(services.unsubscribeSession, services.unsubscribeByFilter, (target, { selector, scope }) =>
    topics.unsubscribe(target, topics.parseSelector(selector), scope),
  );
  serve<{ selector: string }>(
    services.unsubscribeSessionAllScopes,
    services.unsubscribeAllScopesByFilter,
    (target, { selector }) => topics.unsubscribeAllScopes(target, topics.parseSelector(selector)),
  );

  const list = define("get-selections", (target) => topics.selectionsOf(target));
  gate.handle(services.getSelections, needs.global("VIEW_SESSION"), list.byId, "exclusive");
}
