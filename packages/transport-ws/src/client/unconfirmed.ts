// Charged on top of each message's size: the object that holds it.
const OVERHEAD_BYTES = 100;

/** The messages that the server may not have received. They count from 1. */
export class Unconfirmed {
  /** The number of the first message kept, or of the next to be sent if none is. */
  oldest = 1;
  bytes = 0;
  messages: Uint8Array[] = [];

  get sent(): number {
    return this.oldest + this.messages.length - 1;
  }

  add(message: Uint8Array): void {
    this.messages.push(message);
    this.bytes += message.length + OVERHEAD_BYTES;
  }

  /** The server has proved that it has every message up to this one. */
  confirm(sequence: number): void {
    for (const message of this.messages.splice(0, sequence - this.oldest + 1)) {
      this.bytes -= message.length + OVERHEAD_BYTES;
      this.oldest++;
    }
  }
}
