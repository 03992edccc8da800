import { createRequire } from "node:module";
import type { DataTypes } from "@effuse/datatypes";

/** The stock client's data types. They take the same calls as ours, so one piece of code measures both. */
export const stockDatatypes: DataTypes = createRequire(import.meta.url)("diffusion").datatypes;
