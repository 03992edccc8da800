import type { Pace, Steps } from "@effuse/host";

const PIECE = 65_536;
const DIGITS = new RegExp(`\\d{0,${PIECE}}`, "y");
const ZEROS = new RegExp(`0{0,${PIECE}}`, "y");
const CHARACTERS_PER_STEP = 16;
// Further digits can change how a number rounds to a double only by not all being zero.
const SIGNIFICANT_DIGITS = 800;
// An exponent of more digits is beyond the range of a double, however many digits the number has.
const EXPONENT_DIGITS = 12;
const LONGEST_INTEGER = 20;

/** The number that a text of any length spells, if it is a decimal. A whole number of up to 20 digits is exact. */
export function* decimalIn(text: string, pace: Pace): Steps<number | bigint | undefined> {
  let at = 0;
  const accept = (...characters: string[]): string => (characters.includes(text[at]) ? text[at++] : "");
  function* digits(): Steps<string> {
    const start = at;
    at = yield* endOfRun(DIGITS, text, at, pace);
    return text.slice(start, at);
  }
  const withoutLeadingZeros = function* (run: string): Steps<string> {
    return run.slice(yield* endOfRun(ZEROS, run, 0, pace));
  };

  const sign = accept("+", "-");
  const whole = yield* digits();
  const fraction = accept(".") && (yield* digits());
  const hasExponent = accept("e", "E") !== "";
  const exponentSign = hasExponent ? accept("+", "-") : "";
  const exponent = hasExponent ? yield* digits() : "0";
  if (at < text.length || exponent === "" || (whole === "" && fraction === "")) return undefined;

  const mayBeInteger = !hasExponent && whole !== "" && whole.length <= LONGEST_INTEGER;
  if (mayBeInteger && (yield* withoutLeadingZeros(fraction)) === "") return BigInt(sign + whole);

  const significant = yield* withoutLeadingZeros(whole + fraction);
  const rest = yield* withoutLeadingZeros(significant.slice(SIGNIFICANT_DIGITS));
  const power = Number(`${exponentSign}0${(yield* withoutLeadingZeros(exponent)).slice(0, EXPONENT_DIGITS)}`);
  const kept = significant.slice(0, SIGNIFICANT_DIGITS) + rest.slice(0, 1);
  return Number(`${sign}0.${kept}0e${power + significant.length - fraction.length}`);
}

function* endOfRun(run: RegExp, text: string, start: number, pace: Pace): Steps<number> {
  for (let at = start; ; at += PIECE) {
    run.lastIndex = at;
    run.test(text);
    const end = run.lastIndex;
    if (pace.due(2 + (end - at) / CHARACTERS_PER_STEP)) yield;
    if (end < at + PIECE) return end;
  }
}
