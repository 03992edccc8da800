import { lockServices } from "./locks.js";
import { messagingServices } from "./messaging.js";
import { securityServices } from "./security.js";
import { sessionServices } from "./sessions.js";
import { timeSeriesServices } from "./time-series.js";
import { topicServices } from "./topics.js";

/** Every service, declared once. Client and server take codecs and types from the same entry. */
export const services = {
  ...sessionServices,
  ...topicServices,
  ...timeSeriesServices,
  ...lockServices,
  ...securityServices,
  ...messagingServices,
};
