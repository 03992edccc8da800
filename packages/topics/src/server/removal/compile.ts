import type { ExpressionLimits } from "@effuse/selectors";

// Beside its patterns: a few hundred bytes for each clause or member.
const BYTES_PER_CHARACTER = 64;

/**
 * Compiles a policy's filter or selector, which was accepted before, perhaps under other limits. A short text can
 * take megabytes, so this also gives the most that the result keeps.
 */
export function compileMeasured<Compiled>(
  parse: (text: string, limits: ExpressionLimits) => Compiled,
  text: string,
): { compiled: Compiled; bytes: number } {
  let bytes = BYTES_PER_CHARACTER * text.length;
  const onCompiled = (more: number): void => {
    bytes += more;
  };
  const compiled = parse(text, { maxLength: Infinity, maxNesting: Infinity, onCompiled });
  return { compiled, bytes };
}
