import { type WireCode, wireIds } from "@effuse/errors";

/** The number and name of a failure. Compare its `id` with an error's. */
export interface ErrorReasonType {
  readonly id: number;
  readonly reason: string;
}

/** Each failure's {@link ErrorReasonType} by name, and each name by number. */
export const errors = /* @__PURE__ */ Object.fromEntries(
  Object.entries(wireIds).flatMap(([name, id]) => [
    [name, { id, reason: name[0] + name.slice(1).toLowerCase().replaceAll("_", " ") }],
    [id, name],
  ]),
) as Readonly<Record<WireCode, ErrorReasonType> & Record<number, WireCode>>;
