import { AccessDeniedError, EffuseError, RequestTimeoutError } from "@effuse/errors";
import type { Limits, ServerSession } from "@effuse/host";
import type { Cancel, RequestOf, ResponseOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Verdict } from "@effuse/security-model";
import type { LoginOrder } from "./login-order.js";

export const PERMISSIONS = ["REGISTER_HANDLER", "AUTHENTICATE"] as const;

export type Question = Omit<RequestOf<typeof services.authenticate>, "listener">;

interface Pending {
  readonly question: Question;
  isSent: boolean;
  /** What to call when it is settled. */
  readonly undo: Cancel[];
  resolve(verdict: Verdict | undefined): void;
  reject(error: unknown): void;
}

/**
 * The authenticator of one of this node's sessions. It sees passwords and hands out roles, so its rights are checked
 * both when a question is sent and when the answer comes.
 */
export class SessionAuthenticator {
  private readonly pending = new Set<Pending>();

  constructor(
    private readonly session: ServerSession,
    private readonly listener: number,
    private readonly limits: Limits,
    private readonly order: LoginOrder,
  ) {}

  /** Gives nothing if the authenticator has no say any more, and the login is to go on without it. */
  ask(question: Question): Promise<Verdict | undefined> {
    const { session, limits } = this;
    return new Promise((resolve, reject) => {
      const pending: Pending = { question, isSent: false, undo: [], resolve, reject };
      const timeOut = (): void => this.take(pending)?.reject(new RequestTimeoutError("It did not answer"));
      pending.undo.push(session.clock.after(limits.authenticatorTimeoutMs, timeOut));
      this.pending.add(pending);
      // A password in the queue of a lost connection could not be taken back, so it waits here.
      if (session.connected) this.send(pending);
    });
  }

  reconnected(): void {
    for (const pending of this.pending) if (!pending.isSent) this.send(pending);
  }

  /** One that its own session has removed may still answer what it was sent. */
  ended(cause: EffuseError | undefined): void {
    for (const pending of this.pending) {
      if (cause && !(cause instanceof AccessDeniedError)) this.take(pending)?.reject(cause);
      else if (cause || !pending.isSent) this.take(pending)?.resolve(undefined);
    }
  }

  private get isPermitted(): boolean {
    return PERMISSIONS.every((permission) => this.session.access.hasGlobal(permission));
  }

  private send(pending: Pending): void {
    const { session, listener, limits } = this;
    const fail = (error: unknown): void => {
      if (this.isPermitted) this.take(pending)?.reject(error);
      else this.take(pending)?.resolve(undefined);
    };
    if (!this.isPermitted || session.link.crowded) {
      fail(new EffuseError("COMMUNICATION_FAILURE", "It is too far behind to be sent more"));
      return;
    }
    const answered = (answer: ResponseOf<typeof services.authenticate>): void => {
      if (!this.isPermitted) this.take(pending)?.resolve(undefined);
      else if (answer.kind !== "allow") this.take(pending)?.resolve({ action: answer.kind });
      else this.take(pending)?.resolve({ action: "allow", changes: answer.changes });
    };
    pending.isSent = true;
    const options = { timeout: limits.authenticatorTimeoutMs };
    if (pending.question.session.get("$SessionId") === session.id)
      pending.undo.push(this.order.admitOwnAuthenticator(session, options));
    session.call(services.authenticate, { ...pending.question, listener }, answered, fail, options);
  }

  /** Gives the question only to the first that would settle it. */
  private take(pending: Pending): Pending | undefined {
    if (!this.pending.delete(pending)) return undefined;
    for (const undo of pending.undo) undo();
    return pending;
  }
}
