import { Work } from "@effuse/host";
import type { ExpressionLimits } from "@effuse/selectors";

// No step of compiling keeps more than one number.
const BYTES_PER_STEP = 12;

/**
 * Compiles a policy's filter or selector, which was accepted before, perhaps under other limits. A short text can
 * take megabytes, so this also gives the most that the result keeps.
 */
export function compileMeasured<Compiled>(
  parse: (text: string, limits: ExpressionLimits) => Compiled,
  text: string,
): { compiled: Compiled; bytes: number } {
  const work = new Work(Infinity);
  const compiled = parse(text, { maxLength: Infinity, maxNesting: Infinity, work });
  return { compiled, bytes: BYTES_PER_STEP * (work.spent + text.length) };
}
