/** @module @effuse/datatypes/server */

export { parsePointer } from "../json/pointer.js";
export {
  type Child,
  type Container,
  containerAt,
  depthOf,
  type ItemRange,
  itemAt,
  replaceItem,
  spliceChildren,
} from "./walk.js";
