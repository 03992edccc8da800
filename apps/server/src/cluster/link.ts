import { nextTurn } from "@effuse/wire";

// A frame is the sender's node id, the frame's number, the number of the last frame received, and then data.
const ID_BYTES = 16;
const NUMBER_BYTES = 6;
const HEAD_BYTES = ID_BYTES + 2 * NUMBER_BYTES;
const LENGTH_BYTES = 4;
const FRAME_BYTES = 256 * 1024;
// Well below what makes NATS cut off a slow reader.
const WINDOW_BYTES = 4 * 1024 * 1024;
const RESEND_TICKS = 2;

export const senderOf = (frame: Buffer): string => frame.toString("latin1", 0, ID_BYTES);

/** How a {@link Link} reaches its peer, and its owner. */
export interface LinkEnds {
  readonly nodeId: string;
  /** The largest frame that can be sent. */
  room(): number;
  /** May lose the frame. */
  transmit(frame: Uint8Array): void;
  receive(message: Buffer): void;
  /** While true, frames are not taken, and so the peer keeps them and sends them again. */
  isFull?(): boolean;
}

/**
 * Messages of any size to and from one other node, each once and in order. Core NATS drops what is under way when
 * either end reconnects, and limits the size of a message, so frames are numbered, acknowledged and sent again.
 */
export class Link {
  /** Bytes that the peer has yet to acknowledge. */
  backlog = 0;
  private unsent: Uint8Array[] = [];
  private readonly unacknowledged: Buffer[] = [];
  private bytesInFlight = 0;
  private lastSent = 0;
  private lastReceived = 0;
  private owesAcknowledgement = false;
  private flushDue = false;
  private quietTicks = 0;
  private partial: Buffer[] = [];
  private partialBytes = 0;
  private neededBytes = LENGTH_BYTES;

  constructor(private readonly ends: LinkEnds) {}

  send(message: Uint8Array): void {
    const length = Buffer.allocUnsafe(LENGTH_BYTES);
    length.writeUInt32BE(message.length);
    this.unsent.push(length, message);
    this.backlog += LENGTH_BYTES + message.length;
    this.flushSoon();
  }

  accept(frame: Buffer): void {
    const acknowledged = frame.readUIntBE(ID_BYTES + NUMBER_BYTES, NUMBER_BYTES);
    const count = acknowledged - (this.lastSent - this.unacknowledged.length);
    for (const done of this.unacknowledged.splice(0, count)) {
      this.bytesInFlight -= done.length - HEAD_BYTES;
      this.backlog -= done.length - HEAD_BYTES;
      this.quietTicks = 0;
    }
    this.flushSoon();
    if (frame.length === HEAD_BYTES || this.ends.isFull?.()) return;
    this.owesAcknowledgement = true;
    if (frame.readUIntBE(ID_BYTES, NUMBER_BYTES) !== this.lastReceived + 1) return;
    this.lastReceived++;
    this.reassemble(frame.subarray(HEAD_BYTES));
  }

  tick(): void {
    if (this.unacknowledged.length === 0) return;
    // Ever less often, so that a peer that is only busy is not buried.
    const rounds = ++this.quietTicks / RESEND_TICKS;
    if (rounds === 1 || rounds === 2 || rounds % 4 === 0) this.resend();
  }

  resend(): void {
    for (const frame of this.unacknowledged) this.ends.transmit(frame);
  }

  private flushSoon(): void {
    if (this.flushDue) return;
    this.flushDue = true;
    nextTurn(() => {
      this.flushDue = false;
      this.flush();
    });
  }

  private flush(): void {
    const room = Math.min(FRAME_BYTES, this.ends.room()) - HEAD_BYTES;
    let next = 0;
    while (next < this.unsent.length && this.bytesInFlight < WINDOW_BYTES) {
      const pieces: Uint8Array[] = [this.head(++this.lastSent)];
      for (let left = room; left > 0 && next < this.unsent.length; ) {
        const piece = this.unsent[next];
        pieces.push(piece.length > left ? piece.subarray(0, left) : piece);
        if (piece.length > left) this.unsent[next] = piece.subarray(left);
        else next++;
        left -= piece.length;
      }
      const frame = Buffer.concat(pieces);
      this.unacknowledged.push(frame);
      this.bytesInFlight += frame.length - HEAD_BYTES;
      this.ends.transmit(frame);
    }
    if (next > 0) this.unsent = this.unsent.slice(next);
    if (this.owesAcknowledgement) this.ends.transmit(this.head(0));
  }

  private head(number: number): Buffer {
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    head.write(this.ends.nodeId, "latin1");
    head.writeUIntBE(number, ID_BYTES, NUMBER_BYTES);
    head.writeUIntBE(this.lastReceived, ID_BYTES + NUMBER_BYTES, NUMBER_BYTES);
    this.owesAcknowledgement = false;
    return head;
  }

  private reassemble(data: Buffer): void {
    this.partial.push(data);
    this.partialBytes += data.length;
    if (this.partialBytes < this.neededBytes) return;
    let rest = Buffer.concat(this.partial);
    for (;;) {
      this.neededBytes = LENGTH_BYTES + (rest.length < LENGTH_BYTES ? 0 : rest.readUInt32BE());
      if (rest.length < this.neededBytes) break;
      this.ends.receive(rest.subarray(LENGTH_BYTES, this.neededBytes));
      rest = rest.subarray(this.neededBytes);
    }
    // Even an empty view would keep the whole of a large message alive.
    this.partial = rest.length > 0 ? [rest] : [];
    this.partialBytes = rest.length;
  }
}
