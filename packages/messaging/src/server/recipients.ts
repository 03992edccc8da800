import type { ErrorReport } from "@effuse/errors";
import type { Host } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import { Filters } from "./filters.js";

/** Finds the sessions that a filter matches, on every node. */
export interface Recipients {
  faultsIn(filter: string): readonly ErrorReport[] | undefined;
  matching(filter: string): Eventually<string[]>;
}

export function createRecipients(host: Host): Recipients {
  const filters = new Filters(host);
  const match = host.cluster.operation("match-recipients", (filter: string) =>
    filters.matching(filter).map(({ id }) => id),
  );
  return {
    faultsIn: (filter) => filters.faultsIn(filter),
    matching: (filter) => andThen(match.everywhere(filter), (perNode) => perNode.flat()),
  };
}
