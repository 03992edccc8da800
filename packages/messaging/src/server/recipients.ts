import type { ErrorReport } from "@effuse/errors";
import { type Host, payerFor, type ServerSession, type Work } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/wire";
import { Filters } from "./filters.js";

/** The ids of the sessions that a filter matched: a list for each node. */
export type Audience = readonly (readonly string[])[];

export const sizeOfAudience = (audience: Audience): number =>
  audience.reduce((sum, ids) => sum + ids.length, 0);

/** Finds the sessions that a filter matches, on every node. */
export interface Recipients {
  faultsIn(filter: string, work: Work): readonly ErrorReport[] | undefined;
  matching(filter: string, sender: ServerSession): Eventually<Audience>;
}

export function createRecipients(host: Host): Recipients {
  const filters = new Filters(host);
  const match = host.cluster.operation("match-recipients", ([filter, senderId]: [string, string]) => {
    const ids: string[] = [];
    const steps = filters.visit(filter, ({ id }) => void ids.push(id));
    return andThen(host.scheduler.run(steps, { session: payerFor(host, senderId) }), () => ids);
  });
  return {
    faultsIn: (filter, work) => filters.faultsIn(filter, work),
    matching: (filter, sender) => match.everywhere([filter, sender.id]),
  };
}
