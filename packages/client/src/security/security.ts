/** `session.security`: the session's identity, and the server's two stores. */
export class Security {
  readonly #principal: string;

  constructor(principal: string) {
    this.#principal = principal;
  }

  /** The session's principal, which is empty if it is anonymous. */
  getPrincipal(): string {
    return this.#principal;
  }
}
