import { Delivery, needs, type Registration, type ServerSession, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { TopicSelector } from "@effuse/selectors";
import type { Eventually } from "@effuse/wire";
import type { TopicCore } from "../core.js";
import { SelectionIndex } from "../selection/selection-index.js";
import { Selections } from "../selection/selections.js";
import type { Topic } from "../topic.js";
import { SessionListeners } from "./session-listeners.js";
import { TopicListener } from "./topic-listener.js";

type Listener = TopicListener<SessionListeners>;

// The listener, and its tables while they are empty.
const LISTENER_BYTES = 1024;

/** Even a selection of one path concerns the topics below it, so every selection is filed as a prefix. */
class BranchIndex extends SelectionIndex<SessionListeners> {
  override count(owner: SessionListeners, path: string, _isPattern: boolean, change: 1 | -1): void {
    super.count(owner, path, true, change);
  }
}

/** Serves topic notifications. */
export function addNotifications({ host, tree, selectors, quotas, needsSelect }: TopicCore): void {
  const { gate, events, scheduler } = host;
  const index = new BranchIndex();
  const bySession = new WeakMap<ServerSession, SessionListeners>();
  const registrations = new WeakMap<Listener, Registration>();
  // The index has already let go of what these are deselecting, yet they may still know some of its topics.
  const deselecting = new Map<SessionListeners, number>();

  function open(session: ServerSession, id: number): Listener {
    const owner = bySession.get(session) ?? new SessionListeners(session, tree, scheduler);
    bySession.set(session, owner);
    const known = owner.byId.get(id);
    if (known) return known;
    const listener = new TopicListener(tree, session, id, new Selections(owner, index, quotas.of(session)));
    const registration = session.register({
      name: "topic notification listener",
      // It needs none to exist: each topic is shown only while the session may read it.
      permissions: [],
      bytes: LISTENER_BYTES,
      dispose(cause) {
        listener.close();
        owner.byId.delete(id);
        const clearing = listener.selections.clearing();
        return cause ? scheduler.later(clearing, { session }) : scheduler.run(clearing, { session });
      },
    });
    registrations.set(listener, registration);
    owner.byId.set(id, listener);
    return listener;
  }

  function close(session: ServerSession, id: number): Eventually<void> {
    const listener = bySession.get(session)?.byId.get(id);
    return listener && registrations.get(listener)?.end();
  }

  /** A client gives up a listener at its first error, without saying so. */
  function closingOnError<T>(session: ServerSession, id: number, work: () => Eventually<T>): Eventually<T> {
    const fail = (error: unknown): never => {
      host.inBackground(() => close(session, id));
      throw error;
    };
    try {
      const result = work();
      return result instanceof Promise ? result.catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  }

  function* deselectingTopics(owner: SessionListeners, steps: Steps): Steps {
    deselecting.set(owner, (deselecting.get(owner) ?? 0) + 1);
    yield* steps;
    const left = (deselecting.get(owner) ?? 0) - 1;
    if (left > 0) deselecting.set(owner, left);
    else deselecting.delete(owner);
  }

  function* changing(
    session: ServerSession,
    id: number,
    selector: TopicSelector,
    selects: boolean,
  ): Steps<Delivery> {
    const members = yield* selectors.membersOf(selector, session.account);
    const listener = selects ? open(session, id) : bySession.get(session)?.byId.get(id);
    const owner = bySession.get(session);
    if (!listener || !owner) return new Delivery();
    const pruning = listener.selections.change(members, "", selects);
    let pruned = false;
    function* whole(owner: SessionListeners, listener: Listener): Steps {
      yield* pruning;
      pruned = true;
      yield;
      yield* owner.reviewing(listener, selector, selects ? "SELECTED" : "DESELECTED");
    }
    const steps = selects ? whole(owner, listener) : deselectingTopics(owner, whole(owner, listener));
    // While the link keeps up, the session's next request waits, so that it cannot hide this one's notifications.
    while (!pruned || !session.congested) {
      if (steps.next().done) return new Delivery();
      yield;
    }
    return new Delivery(steps, selectors.sizeOf(selector));
  }

  for (const [service, selects] of [
    [services.selectNotifications, true],
    [services.deselectNotifications, false],
  ] as const) {
    gate.handle(
      service,
      selects
        ? needs.custom(
            (session, request, work) =>
              void closingOnError(session, request.listener, () => needsSelect.check(session, request, work)),
          )
        : needs.nothing,
      (request, session) =>
        closingOnError(session, request.listener, () =>
          scheduler.run(changing(session, request.listener, selectors.of(request), selects), { session }),
        ),
      {
        ordering: "exclusive",
        prepare: (request, session) =>
          closingOnError(session, request.listener, () => selectors.route.prepare?.(request, session)),
      },
    );
  }
  gate.handle(
    services.closeNotifications,
    needs.nothing,
    ({ listener }, session) => close(session, listener),
    "exclusive",
  );

  const tell = (change: "ADDED" | "REMOVED") => (topic: Topic) => {
    if (index.isEmpty && deselecting.size === 0) return;
    const owners = index.candidates(topic.path);
    if (change === "REMOVED") for (const owner of deselecting.keys()) owners.add(owner);
    for (const owner of owners) owner.topicChanged(topic, change);
  };
  tree.events.add("added", tell("ADDED"));
  tree.events.add("removed", tell("REMOVED"));
  events.add("accessChanged", (session) => bySession.get(session)?.accessChanged());
}
