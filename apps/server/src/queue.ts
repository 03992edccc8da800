/** A first-in, first-out list. An array's `shift` is slow once it is long. */
export class Queue<Item> {
  private incoming: Item[] = [];
  /** Reversed, so that the oldest is last. */
  private outgoing: Item[] = [];

  get length(): number {
    return this.incoming.length + this.outgoing.length;
  }

  push(item: Item): void {
    this.incoming.push(item);
  }

  peek(): Item | undefined {
    return this.outgoing.length > 0 ? this.outgoing.at(-1) : this.incoming[0];
  }

  shift(): Item | undefined {
    if (this.outgoing.length === 0) [this.outgoing, this.incoming] = [this.incoming.reverse(), []];
    return this.outgoing.pop();
  }
}
