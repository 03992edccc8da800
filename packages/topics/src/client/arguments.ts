import type { AnyDataType, DataType } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import type { SelectorLike } from "@effuse/selectors";

/** One selector, or several that count as a set. */
export type Selectors = SelectorLike | readonly SelectorLike[];

/** The arguments of a method that takes any number of selectors, as one. None at all is not a selector. */
export const together = (given: readonly Selectors[]): Selectors =>
  given.length > 1 ? given.flat() : given[0];

/** The name of a data type. Throws IllegalArgumentError if it is given anything else. */
export function nameOf(dataType: DataType | AnyDataType): string {
  if (typeof dataType?.name === "function") return dataType.name();
  throw new IllegalArgumentError("Expected a data type, such as datatypes.json()");
}
