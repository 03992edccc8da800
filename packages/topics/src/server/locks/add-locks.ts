import { needs } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { TopicCore } from "../core.js";
import { Locks } from "./locks.js";

/** Serves session locks, and lets updates be constrained by them. */
export function addLocks({ host, writer }: TopicCore): void {
  const { gate } = host;
  const locks = new Locks(host);
  writer.holdsLock = (session, name, sequence) => locks.holds(session, name, sequence);

  gate.handle(
    services.acquireLock,
    needs.custom((session, { name }) => session.requirePath("ACQUIRE_LOCK", name)),
    ({ name, scope }, session) => locks.acquire(session, name, scope),
    { mayWaitForever: true },
  );
  gate.handle(services.releaseLock, needs.nothing, ({ name, sequence }, session) =>
    locks.release(session, name, sequence),
  );
  gate.handle(services.getLock, needs.global("VIEW_SERVER"), ({ name }) => locks.holderOf(name));
  gate.handle(
    services.listLocks,
    needs.global("VIEW_SERVER"),
    () => new Map([...locks.holders.byName].filter(([name]) => locks.holderOf(name))),
  );
}
