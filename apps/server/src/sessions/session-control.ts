import { Filters } from "@effuse/messaging/server";
import type { Host } from "@effuse/protocol/server";
import { serveControl } from "./control.js";
import { serveSessionFetch } from "./fetch.js";
import { serveSessionListeners } from "./listeners.js";
import { actionsOn } from "./targets.js";

/** Serves `session.clients`: what one session may learn of others, and do to them. */
export function addSessionControl(host: Host): void {
  const filters = new Filters(host);
  serveControl(host, actionsOn(host, filters));
  serveSessionFetch(host, filters);
  serveSessionListeners(host, filters);
}
