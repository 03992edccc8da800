import type { Host } from "@effuse/host";
import { Filters } from "@effuse/messaging/server";
import type { TopicServer } from "@effuse/topics/server";
import { type Granting, serveControl } from "./control.js";
import { serveSessionFetch } from "./fetch.js";
import { serveSessionListeners } from "./listeners.js";
import { serveSelections } from "./selections.js";
import { actionsOn } from "./targets.js";

/** Serves `session.clients`: what one session may learn of others, and do to them. */
export function addSessionControl(host: Host, topics: TopicServer, granting: Granting = {}): void {
  const filters = new Filters(host);
  const define = actionsOn(host, filters);
  serveControl(host, define, granting);
  serveSelections(host, define, topics);
  serveSessionFetch(host, filters);
  serveSessionListeners(host, filters);
}
