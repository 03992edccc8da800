import { IllegalArgumentError } from "@effuse/errors";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const RFC_1123 =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun), )?(\d\d?) ([a-z]{3}) (\d{4}) (\d\d:\d\d(?::\d\d)?) (?:gmt|([+-]\d\d)(\d\d))$/;

/** Milliseconds since 1970. `Date.parse` alone would take almost any text, and 31 February too. */
export function parseDate(text: string): number {
  const [, day = "", month, year, time, zoneHours = "+00", zoneMinutes = "00"] =
    RFC_1123.exec(text.toLowerCase()) ?? [];
  const date = `${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, "0")}-${day.padStart(2, "0")}`;
  const parsed = Date.parse(`${date}T${time}${zoneHours}:${zoneMinutes}`);
  if (!Number.isNaN(parsed) && new Date(date).getUTCDate() === Number(day)) return parsed;
  throw new IllegalArgumentError("its form is Fri, 4 May 2035 11:05:30 GMT");
}
