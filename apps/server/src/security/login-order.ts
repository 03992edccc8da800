import type { ServerSession } from "@effuse/host";
import { type CallOptions, type Cancel, systemPing } from "@effuse/wire";

/** The login that a session has under way. */
interface Turn {
  /** Ends its hold on the session's requests. */
  release: () => void;
  readonly done: Promise<unknown>;
}

/**
 * Puts a session's login in order with its other requests: those sent after it, and a close, wait for its outcome.
 *
 * The one exception is a session that is asked about its own login. What its authenticator calls before it answers
 * cannot wait for that answer, so those requests pass the ones that wait, and are judged as the old principal's.
 */
export class LoginOrder {
  private readonly turns = new WeakMap<ServerSession, Turn>();

  inTurn<Result>(session: ServerSession, login: () => Promise<Result>): Promise<Result> {
    const release = session.holdRequests();
    // Only a login that was sent while the session's own authenticator was being asked finds another under way.
    const earlier = this.turns.get(session)?.done ?? Promise.resolve();
    const outcome = earlier.then(() => {
      this.turns.set(session, turn);
      return login();
    });
    const turn: Turn = { release, done: outcome.catch(() => {}) };
    // This comes a step later than the answer, which so goes ahead of the later requests' answers.
    void turn.done.then(() => {
      this.turns.delete(session);
      turn.release();
    });
    return outcome;
  }

  /** Call just before asking a session about its own login, and call the result as soon as it has answered. */
  admitOwnAuthenticator(session: ServerSession, options: CallOptions): Cancel {
    const turn = this.turns.get(session);
    let isAsking = true;
    let putBack: (() => void) | undefined;
    const admit = (): void => {
      if (!isAsking || !turn) return;
      putBack = session.setRequestsAside();
      turn.release();
    };
    const stopReadingAhead = session.readAhead();
    // A client answers in order, so whatever comes before this ping's answer was not sent by the authenticator.
    session.call(systemPing, undefined, admit, () => {}, options);
    return () => {
      isAsking = false;
      stopReadingAhead();
      if (!putBack || !turn) return;
      turn.release = session.holdRequests();
      putBack();
    };
  }
}
