import { BaseSession } from "./base-session.js";

/** A session with the topic features. */
export class TopicSession extends BaseSession {}
