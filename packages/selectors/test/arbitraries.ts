import fc from "fast-check";

/** Regular expressions that mean the same in Java and in JavaScript, on text without line breaks. */
export function regexes(atoms: string[]) {
  const quantifier = fc.constantFrom("", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,}");
  const join = (parts: string[]) => parts.join("");
  const at = (depth: number): fc.Arbitrary<string> => {
    const terms = [
      { weight: 8, arbitrary: fc.tuple(fc.constantFrom(...atoms), quantifier).map(join) },
      { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b", "\\B", "(?<=a)", "(?<![ab])") },
    ];
    if (depth > 0) {
      const inner = at(depth - 1);
      terms.push(
        {
          weight: 2,
          arbitrary: fc
            .tuple(
              inner.map((body) => `(${body})`),
              quantifier,
            )
            .map(join),
        },
        { weight: 2, arbitrary: fc.tuple(fc.constantFrom("(?=", "(?!"), inner, fc.constant(")")).map(join) },
      );
    }
    const option = fc.array(fc.oneof(...terms), { minLength: 1, maxLength: 3 }).map(join);
    return fc.oneof(
      { weight: 3, arbitrary: option },
      { weight: 1, arbitrary: fc.tuple(option, option).map((two) => two.join("|")) },
    );
  };
  return at(2);
}

export const whole = (regex: string) => new RegExp(`^(?:${regex})$`, "u");

/** The result of `parse`, or a skipped run for the rare random pattern that is too complex. */
export function unlessTooComplex<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error: any) {
    fc.pre(!error.message.includes("too complex"));
    throw error;
  }
}

/** One of `seeds` with a few stretches replaced by `tokens`. */
export function mutations(seeds: string[], tokens: string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", "\0", "\ud83d", "😀", "\n", ...tokens));
  return fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([seed, edits]) =>
      edits.reduce((text, [where, length, token]) => {
        const at = where % (text.length + 1);
        return text.slice(0, at) + token + text.slice(at + length);
      }, seed),
    );
}
