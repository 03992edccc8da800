import { needs, type ServerSession, type Steps } from "@effuse/host";
import { lockHolder } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { andThen, encode, preEncoded, type ResponseOf, struct, text } from "@effuse/wire";
import type { TopicCore } from "../core.js";
import { Locks } from "./locks.js";

const lockEntry = struct({ name: text, holder: lockHolder });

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

  // A lock that the session has asked for and not awaited is decided before either of these looks.
  const mayView = needs.global("VIEW_SERVER");
  gate.handle(
    services.getLock,
    mayView,
    ({ name }, session) => andThen(locks.decided(session, name), () => locks.holderOf(name)),
    "exclusive",
  );
  gate.handle(
    services.listLocks,
    mayView,
    (_request, session) => host.scheduler.run(listLocks(locks, session), { session }),
    "exclusive",
  );
}

function* listLocks(locks: Locks, caller: ServerSession): Steps<ResponseOf<typeof services.listLocks>> {
  for (const name of locks.askedBy(caller)) yield locks.decided(caller, name);
  const entries: Uint8Array[] = [];
  let room = caller.account.roomForAnswer;
  // The names are taken first, since a lock that changes hands would come round again.
  for (const name of [...locks.holders.byName.keys()]) {
    const holder = locks.holderOf(name);
    if (holder) {
      const entry = encode(lockEntry, { name, holder });
      room -= entry.length;
      if (room < 0) throw caller.account.refusal("a list of so many locks");
      entries.push(entry);
    }
    yield;
  }
  return preEncoded(entries.length, entries);
}
