import { Messages } from "@effuse/messaging";
import { ClientControl } from "./clients/client-control.js";
import { type Feature, featureOf } from "./feature.js";
import { SecureSession } from "./security/secure-session.js";
import { unsupported } from "./unsupported.js";

/** A session with a server, and every feature of it. Get one from {@link connect}. */
export class Session extends SecureSession {
  /** Requests and one-way messages between sessions. */
  readonly messages: Messages & Feature<this> = featureOf(this, new Messages(this.channel));
  /** Other sessions: their properties, roles, subscriptions and events. */
  readonly clients: ClientControl & Feature<this> = featureOf(
    this,
    new ClientControl(this.channel, this.options.maxMessageSize),
  );

  /** Not supported. */
  readonly topicViews = unsupported("topic views", [
    "createTopicView",
    "listTopicViews",
    "getTopicView",
    "removeTopicView",
  ]);
  /** Not supported. */
  readonly sessionTrees = unsupported("session trees", [
    "putBranchMappingTable",
    "getSessionTreeBranchesWithMappings",
    "getBranchMappingTable",
  ]);
  /** Not supported. */
  readonly remoteServers = unsupported("remote servers", [
    "createRemoteServer",
    "checkRemoteServer",
    "listRemoteServers",
    "removeRemoteServer",
  ]);
  /** Not supported. The server has Prometheus metrics at `/metrics`. */
  readonly metrics = unsupported("metric collectors and alerts", [
    "putSessionMetricCollector",
    "listSessionMetricCollectors",
    "removeSessionMetricCollector",
    "putTopicMetricCollector",
    "listTopicMetricCollectors",
    "removeTopicMetricCollector",
    "setMetricAlert",
    "listMetricAlerts",
    "removeMetricAlert",
  ]);
}
