import type { Host } from "@effuse/host";
import { serveOneWay } from "./one-way.js";
import { createRecipients } from "./recipients.js";
import { serveRequests } from "./requests.js";

/** Makes a host route requests and one-way messages between its sessions. */
export function addMessageRouter(host: Host): void {
  const recipients = createRecipients(host);
  serveRequests(host, recipients);
  serveOneWay(host, recipients);
}
