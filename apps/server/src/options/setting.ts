/** One kind of value that a setting takes. */
export interface Kind {
  /** What a valid value is, to complete "must be …". */
  readonly expected: string;
  /** The placeholder in `--help`. A switch has none. */
  readonly placeholder?: string;
  readonly repeatable?: boolean;
  /** Whether it names a file, which a config file gives relative to itself. */
  readonly isPath?: boolean;
  /** Turns the text of a flag or variable into a value. What it cannot turn, it leaves as text. */
  fromText(text: string): unknown;
  accepts(value: unknown): boolean;
}

/** The one definition of a flag, its variable, its config key and its option. */
export interface Setting {
  readonly kind: Kind;
  readonly help: string;
  readonly default?: unknown;
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const SWITCH_WORDS = new Map(
  Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }),
);

export const onOff: Kind = {
  expected: "true or false",
  fromText: (text) => SWITCH_WORDS.get(text.trim().toLowerCase()) ?? text,
  accepts: (value) => typeof value === "boolean",
};

export const text = (placeholder: string): Kind => ({
  expected: "text that is not empty",
  placeholder,
  fromText: (given) => given,
  accepts: isText,
});

export const path = (placeholder: string): Kind => ({ ...text(placeholder), isPath: true });

export const texts = (placeholder: string): Kind => ({
  expected: "a list of texts",
  placeholder,
  repeatable: true,
  fromText: (given) => given.split(",").map((item) => item.trim()),
  accepts: (value) => Array.isArray(value) && value.every(isText),
});

export const wholeNumber = (least: number, most: number): Kind => ({
  expected: `a whole number from ${least} to ${most}`,
  placeholder: "N",
  fromText: (given) => (/^\s*\d+\s*$/.test(given) ? Number(given) : given),
  accepts: (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
});

export const oneOf = (...choices: string[]): Kind => ({
  expected: `one of ${choices.join(", ")}`,
  placeholder: choices.join("|"),
  fromText: (given) => given.trim(),
  accepts: (value) => choices.includes(value as string),
});

/** `tlsCert` is `--tls-cert`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** `tlsCert` is `EFFUSE_TLS_CERT`. */
export const variableOf = (name: string): string => `EFFUSE_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
