import { EffuseError } from "@effuse/errors";

const MOST_BORROWED_BYTES = 1024 * 1024;

/** The most that a string of its own takes in memory. */
export const sizeOfText = (text: string): number => 24 + 2 * text.length;

/**
 * The bytes that the server keeps for one session, beside its queue and replay buffer. Whoever keeps something
 * estimates its size, erring high, and releases the same amount later.
 */
export class Account {
  held = 0;

  /** `overdrawn` is to end the session. It may be called in the middle of a commit or a fan-out. */
  constructor(
    readonly limit: number,
    private readonly overdrawn: (detail: string) => void = () => {},
  ) {}

  /** The longest list that may be built for the session. It is in memory twice while it becomes a message. */
  get roomForAnswer(): number {
    return (this.limit - this.held) / 2;
  }

  /** For what a request asks to have kept. It throws, and takes nothing, if there is no room. */
  reserve(bytes: number, what: string): void {
    if (bytes > 0 && this.held + bytes > this.limit) throw this.refusal(what);
    this.held += bytes;
  }

  /**
   * For what piles up unasked, such as a backlog, and so has no request to refuse. If there is no room it takes
   * nothing and gives false: the session is about to end, and the caller is to keep nothing more for it.
   */
  charge(bytes: number, what: string): boolean {
    const fits = this.held + bytes <= this.limit;
    if (fits) this.held += bytes;
    else this.overdrawn(this.noRoomFor(what));
    return fits;
  }

  /** Like `reserve`, for the little that it takes to free memory or to change roles, which a full account must not prevent. */
  borrow(bytes: number, what: string): void {
    if (this.held + bytes <= this.limit + MOST_BORROWED_BYTES) this.held += bytes;
    else this.reserve(bytes, what);
  }

  release(bytes: number): void {
    this.held -= bytes;
  }

  /** The error for a request that there is no room for. */
  refusal(what: string): EffuseError {
    return new EffuseError("COMMUNICATION_FAILURE", this.noRoomFor(what));
  }

  private noRoomFor(what: string): string {
    return `This session has no room for ${what}; maxSessionBytes is ${this.limit}`;
  }
}
