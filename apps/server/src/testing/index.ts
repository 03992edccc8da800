/** @module @effuse/server/testing */

export type { TestPrincipal } from "../security/arrangement.js";
export type { ValueType } from "../transfer/topic-kinds.js";
export type { Caller, RecordedRequest, RecordedSubscription, RecordedUpdate } from "./activity.js";
export type { CallKind, ChosenError } from "./failures.js";
export type { ConnectionOptions, TestServerOptions } from "./options.js";
export type { Feed, ReplayOptions } from "./replay.js";
export { type TestHooks, type TestServerFixtures, testServerFixtures, useTestServer } from "./runners.js";
export { startTestServer } from "./start-test-server.js";
export type { RequestStub } from "./stubs.js";
export type { ServerClock, TestServer } from "./test-server.js";
export type { TopicDeclaration, TopicOptions } from "./topics.js";
export type { WaitOptions } from "./waits.js";
