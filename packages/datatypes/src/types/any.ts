import type { ValueClass } from "../data-type.js";

/** Stands for every data type, where a stream takes values of all of them. */
export interface AnyDataType {
  /** Always `any`. */
  name(): string;
  /** A class that every data type can be read as, giving its own kind of value. */
  readonly valueClass: ValueClass & { readonly dataTypeName: "any" };
}

/** The placeholder for every data type. */
export const anyDataType: AnyDataType = {
  name: () => "any",
  // biome-ignore lint/complexity/noStaticOnlyClass: callers expect a class, though it has no instances.
  valueClass: class AnyValue {
    static readonly dataTypeName = "any";
  },
};
