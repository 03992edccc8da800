import { IllegalArgumentError } from "@effuse/errors";
import { describe } from "./describe.js";
import type { Schema } from "./schema.js";

/** Checks an argument by its methods: `Schema` depends on the value classes, so they cannot import it. */
export function checkSchema<T>(schema: Schema<T>): Schema<T> {
  if (typeof schema?.fromObject === "function") return schema;
  throw new IllegalArgumentError(`Expected a Schema, not ${describe(schema)}`);
}
