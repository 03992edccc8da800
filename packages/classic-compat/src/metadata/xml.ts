import { IllegalArgumentError, SchemaParseError } from "@effuse/errors";
import { textOfFile, toCharset } from "@effuse/record-codec";
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { binaryText, isBytes } from "../bytes.js";
import { messageOf, quote } from "../errors.js";
import { type CustomFieldHandler, isText, MField, type MFieldType } from "./field.js";
import { violation } from "./multiplicity.js";
import { MContent, MRecord } from "./record.js";

/** Any metadata: content for a record topic, a record for a paged topic, a field for a single value. */
export type Metadata = MContent | MRecord | MField;

const ATTRIBUTES = {
  message: ["name"],
  record: ["name", "multiplicity"],
  field: ["name", "multiplicity", "type", "default", "allowsEmpty", "scale"],
};

/** The key of the attribute that names a custom field's handler. Its spelling is not public, so any likely one will do. */
const handlerKeyOf = ({ attributes }: XmlElement): string | undefined =>
  attributes.type?.trim() === "customString"
    ? Object.keys(attributes).find((key) => /handler|class/i.test(key))
    : undefined;

/** The handlers of custom fields, by the name that the XML gives the handler or else by the field's name. */
export type CustomFieldHandlers = Readonly<Record<string, CustomFieldHandler>>;

type Tag = keyof typeof ATTRIBUTES;

function textOfXml(file: string | Uint8Array): string {
  // The declaration is ASCII in every character set but UTF-16, which shows itself without one.
  const head = isBytes(file) ? binaryText(file.subarray(0, 200)) : "";
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  const isLegacy = isBytes(file) && declared && !/^(utf-?(8|16)|us-ascii)/i.test(declared);
  return textOfFile(isLegacy ? toCharset(declared).decode(file) : file);
}

const tagOf = (element: XmlElement): string => element.name.replace(/^.*:/, "");

function childrenOf(element: XmlElement): XmlElement[] {
  const text = element.children.find((node) => node instanceof XmlText && node.text.trim() !== "");
  if (text instanceof XmlText) violation(`<${element.name}> cannot hold the text ${quote(text.text.trim())}`);
  return element.children.filter((node) => node instanceof XmlElement);
}

/** An unknown attribute is refused: a misspelt one would otherwise change the layout silently. */
function attributesOf(element: XmlElement, tag: Tag): Record<string, string | undefined> {
  if (tagOf(element) !== tag) violation(`Expected <${tag}>, not <${element.name}>`);
  for (const key of Object.keys(element.attributes)) {
    const isKnown = ATTRIBUTES[tag].includes(key) || /^(topicDataType$|xmlns$|\w+:)/.test(key);
    if (!isKnown && key !== handlerKeyOf(element)) violation(`<${tag}> has no attribute ${quote(key)}`);
  }
  if (!element.attributes.name) violation(`<${tag}> needs a name`);
  return element.attributes;
}

function flagOf(text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  const index = ["false", "true", "0", "1"].indexOf(text.trim().toLowerCase());
  return index < 0 ? violation(`allowsEmpty must be true or false, not ${quote(text)}`) : index % 2 === 1;
}

function fieldOf(element: XmlElement, handlers: CustomFieldHandlers): MField {
  const { name = "", type = "string", multiplicity, scale, ...given } = attributesOf(element, "field");
  if (childrenOf(element).length > 0) violation("<field> cannot hold elements");
  if (scale !== undefined && !/^\s*\d+\s*$/.test(scale)) violation(`${quote(scale)} is not a scale`);
  const allowsEmpty = flagOf(given.allowsEmpty);
  const initial = isText(type.trim()) ? given.default : given.default?.trim();
  const handlerName = given[handlerKeyOf(element) ?? ""];
  const handlerKey = [handlerName ?? name, name].find((key) => Object.hasOwn(handlers, key));
  return new MField(name, type.trim() as MFieldType, {
    multiplicity,
    allowsEmpty,
    // On a number that cannot be empty, an empty default can only mean that there is none.
    default: initial === "" && !allowsEmpty ? undefined : initial,
    scale: scale === undefined ? undefined : Number(scale),
    handlerName,
    handler: type.trim() === "customString" && handlerKey ? handlers[handlerKey] : undefined,
  });
}

/**
 * Reads metadata from XML whose root is `<message>`, `<record>` or `<field>`. Bytes may be UTF-8, UTF-16, or
 * in the character set that the XML declares.
 *
 * @param expected - The class that the result must have.
 * @param handlers - The rules of `customString` fields. One without a handler holds any text.
 * @throws SchemaParseError, giving the line, if the XML is not valid metadata.
 */
export function parseMetadata<T extends Metadata = Metadata>(
  xml: string | Uint8Array,
  expected?: new (...args: never[]) => T,
  handlers: CustomFieldHandlers = {},
): T {
  let text = "";
  // Left at the element at fault when one throws.
  let current: XmlElement | undefined;
  function read(element: XmlElement, tag: Tag): Metadata {
    current = element;
    if (tag === "field") return fieldOf(element, handlers);
    const { name = "", multiplicity, topicDataType = "record" } = attributesOf(element, tag);
    if (tag === "message" && topicDataType.trim().toLowerCase() !== "record") {
      violation(`topicDataType must be "record", not ${quote(topicDataType)}`);
    }
    const children = childrenOf(element).map((child) =>
      read(child, tag === "record" || tagOf(child) === "field" ? "field" : "record"),
    );
    current = element;
    return tag === "record"
      ? new MRecord(name, children as MField[], { multiplicity })
      : new MContent(name, children as (MRecord | MField)[]);
  }

  try {
    text = textOfXml(xml).replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
    const root = parseXml(text, { includeOffsets: true }).root as XmlElement;
    const tags: Tag[] = ["message", "record", "field"];
    const wanted = tags[[MContent, MRecord, MField].indexOf(expected as never)];
    return read(root, wanted ?? tags.find((tag) => tag === tagOf(root)) ?? "message") as T;
  } catch (cause) {
    const where = current ? ` at line ${text.slice(0, current.start).split("\n").length}` : "";
    throw new SchemaParseError(`Invalid metadata${where}: ${messageOf(cause).split("\n")[0]}`, { cause });
  }
}

function escapeAttribute(text: string): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw new IllegalArgumentError(`XML cannot hold ${quote(text)}`);
  }
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(tag: Tag, attributes: Record<string, unknown>, children: readonly Metadata[] = []): string {
  const list = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`)
    .join("");
  return children.length > 0
    ? `<${tag}${list}>${children.map(metadataToXml).join("")}</${tag}>`
    : `<${tag}${list}/>`;
}

/** Writes metadata in the XML form that {@link parseMetadata} reads. */
export function metadataToXml(metadata: Metadata): string {
  if (metadata instanceof MContent) {
    return element("message", { topicDataType: "record", name: metadata.name }, metadata.records);
  }
  if (metadata instanceof MRecord) {
    return element("record", { name: metadata.name, multiplicity: metadata.multiplicity }, metadata.fields);
  }
  if (!(metadata instanceof MField))
    throw new IllegalArgumentError("Expected an MContent, MRecord or MField");
  const { type, defaultValue, allowsEmpty, name, scale, handlerName } = metadata;
  const multiplicity = metadata.multiplicity === "1" ? undefined : metadata.multiplicity;
  return element("field", {
    type,
    default: defaultValue,
    allowsEmpty,
    name,
    multiplicity,
    scale,
    handler: handlerName,
  });
}
