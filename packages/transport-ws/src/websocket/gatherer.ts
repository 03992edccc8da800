/**
 * Bytes that arrive in parts, in one buffer. It grows with what has come and not with what was announced, so a
 * peer that sends little costs little, however it splits it.
 */
export class Gatherer {
  length = 0;
  private buffer = new Uint8Array(0);

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** `most` is as long as the whole can become. */
  add(part: Uint8Array, most: number): void {
    const length = this.length + part.length;
    if (length > this.buffer.length) {
      const { bytes } = this;
      this.buffer = new Uint8Array(Math.min(most, 2 * length));
      this.buffer.set(bytes);
    }
    this.buffer.set(part, this.length);
    this.length = length;
  }
}
