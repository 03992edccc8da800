import { SecureSession } from "./security/secure-session.js";

/** A session with a server, and every feature of it. Get one from {@link connect}. */
export class Session extends SecureSession {}
