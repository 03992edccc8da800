/** A session's identity at the server. Its text works wherever the object does. */
export interface SessionId {
  toString(): string;
}

class TextSessionId implements SessionId {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

export const toSessionId = (text: string): SessionId => new TextSessionId(text);
