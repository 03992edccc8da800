import { needs, type ServerSession } from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { TopicSelector } from "@effuse/selectors";
import type { TopicCore } from "../core.js";
import { SelectionIndex } from "../selection/selection-index.js";
import type { Topic } from "../topic.js";
import { TopicListener } from "./topic-listener.js";

/** Even a selection of one path concerns the topics below it, so every selection is filed as a prefix. */
class BranchIndex extends SelectionIndex<TopicListener> {
  override count(listener: TopicListener, path: string, _isPattern: boolean, change: 1 | -1): void {
    super.count(listener, path, true, change);
  }
}

/** Serves topic notifications. */
export function addNotifications(core: TopicCore): void {
  const { host, tree } = core;
  const { gate, events } = host;
  const index = new BranchIndex();
  const bySession = new Map<ServerSession, Map<number, TopicListener>>();
  // The index has already let go of what these are deselecting, yet they may still know some of its topics.
  const deselecting = new Set<TopicListener>();

  function deselect(listener: TopicListener | undefined, selector: TopicSelector): Eventually<void> {
    const done = listener?.change(selector, false);
    if (!listener || !(done instanceof Promise)) return;
    deselecting.add(listener);
    return done.finally(() => deselecting.delete(listener));
  }

  function open(session: ServerSession, id: number): TopicListener {
    const listeners = bySession.get(session) ?? new Map<number, TopicListener>();
    let listener = listeners.get(id);
    if (listener) return listener;
    session.claimHandler();
    listener = new TopicListener(core, session, id, index);
    bySession.set(session, listeners.set(id, listener));
    return listener;
  }

  function close(session: ServerSession, id: number): void {
    const listeners = bySession.get(session);
    listeners?.get(id)?.close();
    if (!listeners?.delete(id)) return;
    if (listeners.size === 0) bySession.delete(session);
    session.releaseHandler();
  }

  /** A client gives up a listener at its first error, without saying so. */
  function closingOnError(
    session: ServerSession,
    id: number,
    work: () => Eventually<void>,
  ): Eventually<void> {
    try {
      return work();
    } catch (error) {
      close(session, id);
      throw error;
    }
  }

  gate.handle(
    services.selectNotifications,
    needs.custom((session, request) =>
      closingOnError(session, request.listener, () => core.needsSelect.check(session, request)),
    ),
    ({ listener, selector }, session) =>
      closingOnError(session, listener, () =>
        open(session, listener).change(core.parseSelector(selector), true),
      ),
    "exclusive",
  );
  gate.handle(
    services.deselectNotifications,
    needs.nothing,
    ({ listener, selector }, session) =>
      closingOnError(session, listener, () =>
        deselect(bySession.get(session)?.get(listener), core.parseSelector(selector)),
      ),
    "exclusive",
  );
  gate.handle(services.closeNotifications, needs.nothing, ({ listener }, session) =>
    close(session, listener),
  );

  const tell = (event: "ADDED" | "REMOVED") => (topic: Topic) => {
    if (bySession.size === 0) return;
    const listeners = index.candidates(topic.path);
    for (const listener of deselecting) listeners.add(listener);
    for (const listener of listeners) listener.topicChanged(topic, event);
  };
  tree.events.add("added", tell("ADDED"));
  tree.events.add("removed", tell("REMOVED"));
  events.add("accessChanged", (session) => {
    for (const listener of bySession.get(session)?.values() ?? []) listener.accessChanged();
  });
  events.add("closed", (session) => {
    for (const id of bySession.get(session)?.keys() ?? []) close(session, id);
  });
}
