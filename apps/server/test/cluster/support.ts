import { AccessDeniedError } from "@effuse/errors";
import { openNode } from "../stores/support.js";

/** A node with some operations and a directory, which notes what happens to them. */
export const openMember = (options) =>
  openNode(options, ({ cluster }) => {
    const [heard, lost, entries] = [[], [], new Map()];
    cluster.onNodeLost((nodeId) => lost.push(nodeId));
    const hear = (request) => {
      heard.push(request);
      return request;
    };
    return {
      id: cluster.nodeId,
      heard,
      lost,
      entries,
      echo: cluster.operation("echo", hear),
      news: cluster.operation("news", hear, { patient: true }),
      name: cluster.operation("name", async () => cluster.nodeId),
      /** Never answers on the node named. */
      stall: cluster.operation("stall", (id) =>
        hear(id) === cluster.nodeId ? new Promise(() => {}) : cluster.nodeId,
      ),
      deny: cluster.operation("deny", () => {
        throw new AccessDeniedError("Not you");
      }),
      directory: cluster.directory("entries", (key, value) =>
        value === undefined ? entries.delete(key) : entries.set(key, value),
      ),
    };
  });
