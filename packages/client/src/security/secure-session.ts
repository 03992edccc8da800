import { type Feature, featureOf } from "../feature.js";
import { TopicSession } from "../topic-session.js";
import { Security } from "./security.js";

/** A session with the security feature. */
export class SecureSession extends TopicSession {
  /** The session's identity, and the server's security stores. */
  readonly security: Security & Feature<this> = featureOf(
    this,
    new Security(this.channel, this.options.principal),
  );

  /** The session's principal, which is empty if it is anonymous. */
  getPrincipal(): string {
    return this.security.getPrincipal();
  }
}
