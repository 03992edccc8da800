const FINAL_BINARY_FRAME = 0x82;

/** The length of a WebSocket frame's header (RFC 6455), without a mask. */
export const headerLength = (payloadLength: number): number =>
  payloadLength < 126 ? 2 : payloadLength < 65_536 ? 4 : 10;

/** Writes the header of a frame that holds one whole binary message. */
export function writeHeader(target: Buffer, offset: number, payloadLength: number): void {
  const length = headerLength(payloadLength);
  target[offset] = FINAL_BINARY_FRAME;
  target[offset + 1] = length === 2 ? payloadLength : length === 4 ? 126 : 127;
  if (length === 4) target.writeUInt16BE(payloadLength, offset + 2);
  if (length === 10) target.writeBigUInt64BE(BigInt(payloadLength), offset + 2);
}
