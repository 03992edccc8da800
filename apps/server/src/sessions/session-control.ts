import type { Host } from "@effuse/host";
import { Filters } from "@effuse/messaging/server";
import type { TopicServer } from "@effuse/topics/server";
import type { CatchUp } from "../stores/backend.js";
import { serveControl } from "./control.js";
import { serveSessionFetch } from "./fetch.js";
import { serveSessionListeners } from "./listeners.js";
import { serveSelections } from "./selections.js";
import { actionsOn } from "./targets.js";

/** Serves `session.clients`: what one session may learn of others, and do to them. */
export function addSessionControl(host: Host, topics: TopicServer, catchUp?: CatchUp): void {
  const filters = new Filters(host);
  const define = actionsOn(host, filters);
  serveControl(host, define, catchUp);
  serveSelections(host, define, topics);
  serveSessionFetch(host, filters);
  serveSessionListeners(host, filters);
}
