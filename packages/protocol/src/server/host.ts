import { Host as BareHost, type HostOptions } from "@effuse/host";
import * as services from "../services/index.js";

// Services of the stock client that are not in the table, by the feature that they belong to.
const otherFeatures: Record<string, number[]> = {
  "topic views": [138, 139, 141, 182],
  "session trees": [176, 177, 178],
  "remote servers": [157, 158, 164, 165],
  metrics: [135, 136, 137, 142, 145, 146, 147, 148, 186, 187, 188, 191],
  gateway: [170, 173, 174, 175, 185],
  "server management": [132, 149, 159],
};

const nameOfService = (id: number): string | undefined =>
  Object.entries(services).find(([, service]) => service.id === id)?.[0] ??
  Object.entries(otherFeatures).find(([, ids]) => ids.includes(id))?.[0];

/** The host of `@effuse/host`, which names this protocol's services in its errors and its log. */
export class Host extends BareHost {
  constructor(options: HostOptions = {}) {
    super({ nameOfService, ...options });
  }
}
