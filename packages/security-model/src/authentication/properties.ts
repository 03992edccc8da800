import { IllegalArgumentError } from "@effuse/errors";

/** Whether `key` can name a user property: not empty, not `$…`, and free of white space, quotes and parentheses. */
export function isUserPropertyKey(key: string): boolean {
  return /^(?!\$)[^ \t\r\n"'()]+$/.test(key);
}

const coordinate = (value: string): string =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value) ? value : "NaN";

/** The value to store for a fixed property that a handler changes. `undefined` if it may not change it. */
export function fixedValue(key: string, value: string): string | undefined {
  switch (key) {
    case "$Principal":
    case "$Roles":
      return value;
    case "$Country":
      return value.toUpperCase();
    case "$Language":
      return value.toLowerCase();
    case "$Latitude":
    case "$Longitude":
      return coordinate(value);
    case "$ExpiryTime":
      // Ignoring a bad time would turn a session that was meant to expire into one that never does.
      if (/^-?\d+$/.test(value)) return value;
      throw new IllegalArgumentError("$ExpiryTime must be a whole number of milliseconds since 1970");
    default:
      return undefined;
  }
}
