// A browser reports only whole WebSocket messages, so it cannot tell a long one from a dead link. A client that asks
// for it is therefore sent a long protocol message as several WebSocket messages, each after one of these bytes.

export const PART = 30;
export const LAST_PART = 31;

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
