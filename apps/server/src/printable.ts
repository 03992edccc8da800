// C0, DEL and C1, what reorders text, and the two Unicode line breaks.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line that a terminal shows and does not obey. The escapes are JSON's, so JSON text keeps its meaning. */
export const printable = (text: string): string => text.replace(UNSAFE, escaped);

/** The same, but line feeds and tabs stay. */
export const printableLines = (text: string): string =>
  text.replace(UNSAFE, (character) =>
    character === "\n" || character === "\t" ? character : escaped(character),
  );
