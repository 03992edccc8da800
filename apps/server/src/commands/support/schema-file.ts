import { datatypes, type Schema } from "@effuse/datatypes";
import { SchemaParseError } from "@effuse/errors";
import { offsetInJson, parseJsonText } from "../../json-text.js";
import { faultIn, readTextFile } from "../../text-file.js";
import { badInput } from "./failure.js";

// How `parseSchema` says where a fault is.
const PLACE = /^Invalid schema at records\[(\d+)\](?:\.fields\[(\d+)\])?/;

/** Reads a schema file, which may have comments and trailing commas. A fault names the file, line and column. */
export function readSchemaFile(file: string): Schema<unknown> {
  const text = readTextFile("schema file", file);
  const data = parseJsonText(text, file);
  if (data === undefined) throw badInput(`The schema file ${file} is empty`);
  try {
    return datatypes.recordv2().parseSchema(JSON.stringify(data));
  } catch (error) {
    if (!(error instanceof SchemaParseError)) throw error;
    const [, record, field] = PLACE.exec(error.message) ?? [];
    const location = [...(record ? ["records", +record] : []), ...(field ? ["fields", +field] : [])];
    throw faultIn(file, text, offsetInJson(text, location), error.message);
  }
}
