import type { Limits as HostLimits } from "@effuse/host";

/**
 * Every bound on what a client may cost the server. Those that are not named here are optional, so that a program
 * which writes out all the limits goes on compiling when one is added.
 */
export type Limits = Partial<HostLimits> &
  Pick<
    HostLimits,
    | "maxMessageBytes"
    | "maxPathBytes"
    | "maxSelectorBytes"
    | "maxScriptBytes"
    | "maxValueDepth"
    | "maxExpressionDepth"
    | "maxQueueBytes"
    | "maxReplayBytes"
    | "maxPendingRequests"
    | "requestTimeoutMs"
    | "authenticatorTimeoutMs"
    | "maxSessions"
    | "maxHandshakes"
    | "handshakeTimeoutMs"
    | "maxTopics"
    | "maxSelections"
    | "maxHandlers"
    | "pingPeriodMs"
    | "maxResumeMs"
  >;
