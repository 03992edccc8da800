export { SelectorType as Prefix, SelectorType as Type } from "@effuse/selectors";
