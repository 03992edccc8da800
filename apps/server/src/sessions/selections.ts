import { type Host, needs, type Permission, payerFor, type RouteOptions } from "@effuse/host";
import { andThen, type ResponseOf, type Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { TopicSelector } from "@effuse/selectors";
import type { SelectionChange, TopicServer } from "@effuse/topics/server";
import type { DefineAction } from "./targets.js";

type Selected = ResponseOf<typeof services.subscribeByFilter>;

/** Serves subscribing and unsubscribing on others' behalf. SELECT_TOPIC is the caller's, READ_TOPIC the target's. */
export function serveSelections(host: Host, define: DefineAction, topics: TopicServer): void {
  const { gate } = host;
  const selectorOf = new WeakMap<object, TopicSelector>();
  const route: RouteOptions<{ selector: string }> = {
    ordering: "exclusive",
    prepare: (request, caller) =>
      andThen(
        topics.readSelector(request.selector, caller),
        (selector) => void selectorOf.set(request, selector),
      ),
  };
  function mayChoose(
    ...permissions: ("MODIFY_SESSION" | "VIEW_SESSION")[]
  ): Permission<{ selector: string }> {
    const { check, precheck } = needs.global(...permissions);
    return needs.custom((caller, request) => {
      check(caller, request);
      caller.requireSelect(selectorOf.get(request) ?? topics.parseSelector(request.selector));
    }, precheck);
  }

  function serve<Request extends { selector: string }>(
    byId: Service<Request & { sessionId: string }, void>,
    byFilter: Service<Request & { filter: string }, Selected>,
    changeFor: (request: Request) => SelectionChange,
  ): void {
    // The caller waits for the change to take effect, and not for a target that is slow to read its snapshot.
    const action = define(`selection-${byId.id}`, (target, request: Request & { callerId: string }) => {
      const payer = payerFor(host, request.callerId);
      return andThen(topics.readSelector(request.selector, payer), (selector) =>
        topics.changeSelections(target, selector, changeFor(request), payer),
      );
    });
    gate.handle(
      byId,
      mayChoose("MODIFY_SESSION"),
      (request, caller) => action.byId({ ...request, callerId: caller.id }),
      route,
    );
    gate.handle(
      byFilter,
      mayChoose("MODIFY_SESSION", "VIEW_SESSION"),
      (request, caller, work) =>
        andThen(
          action.byFilter({ ...request, callerId: caller.id }, caller, work),
          ({ matched, reports }): Selected =>
            reports.length > 0 ? { kind: "invalid", reports } : { kind: "matched", matched },
        ),
      route,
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
