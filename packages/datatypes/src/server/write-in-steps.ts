import { textEncoder } from "@effuse/errors";
import { TEXT } from "../cbor/format.js";
import type { CborWriter } from "../cbor/writer.js";
import { DeltaRun, isNoChange } from "../delta/apply.js";
import type { Pacer, Pausable } from "./pausing.js";

const PIECE = 32 * 1024;
const STEPS_PER_PIECE = PIECE / 4;

const utf8 = /* @__PURE__ */ textEncoder();
const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xdc00;

/** Writes a text string, as {@link CborWriter.text} does. */
export function* writeTextInSteps(output: CborWriter, text: string, pacer: Pacer): Pausable {
  if (text.length <= PIECE) {
    if (pacer.due(1 + text.length / 4)) yield;
    return output.text(text);
  }
  const pieces: Uint8Array[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + (isHighSurrogate(text.charCodeAt(start + PIECE - 1)) ? PIECE - 1 : PIECE);
    pieces.push(utf8.encode(text.slice(start, end)));
    if (pacer.due(STEPS_PER_PIECE)) yield;
  }
  output.head(
    TEXT,
    pieces.reduce((sum, { length }) => sum + length, 0),
  );
  for (const piece of pieces) {
    output.raw(piece);
    if (pacer.due(piece.length / 64)) yield;
  }
}

/** As `applyDelta`, for a delta that may have millions of parts. */
export function* applyDeltaInSteps(
  old: Uint8Array,
  delta: Uint8Array,
  maxLength: number,
  pacer: Pacer,
): Pausable<Uint8Array> {
  function* finishing(run: DeltaRun): Pausable<number> {
    while (!run.advance(PIECE)) if (pacer.due(STEPS_PER_PIECE)) yield;
    return run.written;
  }
  if (isNoChange(delta)) return old;
  const next = new Uint8Array(yield* finishing(new DeltaRun(old, delta, maxLength)));
  yield* finishing(new DeltaRun(old, delta, maxLength, next));
  return next;
}
