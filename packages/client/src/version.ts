import { version as packageVersion } from "../package.json";

/** The version of `@effuse/client`. */
export const version: string = packageVersion;
