import type { ErrorReport } from "@effuse/errors";

/** Text pasted from a page or a terminal can look right and not be. Other characters may be a password's. */
function strayCharacter(fromFault: string): string {
  const [token] = fromFault.split(/[\t "']/, 1);
  if (/^[‘’“”„]/.test(token)) return "; there is a curly quote here, and only straight ones count";
  const code = /[\p{Cc}\p{Cf}\p{Z}]/u.exec(token)?.[0].codePointAt(0)?.toString(16).toUpperCase();
  return code ? `; there is an invisible character here, U+${code.padStart(4, "0")}` : "";
}

/** Says where in a script a fault is, if it is at one place, and what it is. */
export function describeFault(script: string, { line, column, message }: ErrorReport): string {
  if (line === 0) return message;
  const fromFault = [...(script.split(/\r\n?|\n/)[line - 1] ?? "")].slice(column - 1).join("");
  return `line ${line}, column ${column}: ${message}${strayCharacter(fromFault)}`;
}
