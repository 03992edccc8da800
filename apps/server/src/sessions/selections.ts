import { type Host, needs, type Permission } from "@effuse/host";
import { andThen, type ResponseOf, type Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { SelectionChange, TopicServer } from "@effuse/topics/server";
import type { DefineAction } from "./targets.js";

type Selected = ResponseOf<typeof services.subscribeByFilter>;

/** Serves subscribing and unsubscribing on others' behalf. SELECT_TOPIC is the caller's, READ_TOPIC the target's. */
export function serveSelections(host: Host, define: DefineAction, topics: TopicServer): void {
  const { gate } = host;
  const mayChoose = (
    ...permissions: ("MODIFY_SESSION" | "VIEW_SESSION")[]
  ): Permission<{ selector: string }> =>
    needs.custom(
      (caller, { selector }, work) => {
        for (const permission of permissions) caller.requireGlobal(permission);
        caller.requireSelect(topics.parseSelector(selector, work));
      },
      needs.global(...permissions).precheck,
    );

  function serve<Request extends { selector: string }>(
    byId: Service<Request & { sessionId: string }, void>,
    byFilter: Service<Request & { filter: string }, Selected>,
    changeFor: (request: Request) => SelectionChange,
  ): void {
    // The caller waits for the change to take effect, and not for a target that is slow to read its snapshot.
    const action = define(`selection-${byId.id}`, (target, request: Request) =>
      topics.changeSelections(target, topics.parseSelector(request.selector), changeFor(request)),
    );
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
  serve<Scoped>(services.subscribeSession, services.subscribeByFilter, ({ scope }) => ({
    kind: "select",
    scope,
  }));
  serve<Scoped>(services.unsubscribeSession, services.unsubscribeByFilter, ({ scope }) => ({
    kind: "deselect",
    scope,
  }));
  serve<{ selector: string }>(
    services.unsubscribeSessionAllScopes,
    services.unsubscribeAllScopesByFilter,
    () => ({ kind: "deselect" }),
  );

  const list = define("get-selections", (target) => topics.listSelections(target));
  gate.handle(services.getSelections, needs.global("VIEW_SESSION"), list.byId, "exclusive");
}
