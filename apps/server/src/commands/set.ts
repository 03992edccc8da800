import { type Session, TopicCreationResult, TopicSpecification, TopicType } from "@effuse/client";
import { canonicalPath, isValidPath } from "@effuse/selectors";
import { badInput, readingInput } from "./support/failure.js";
import type { ValueFlags } from "./support/flags.js";
import { type Input, valueInput } from "./support/input.js";
import { print } from "./support/output.js";
import { INFERRED_ADVICE, inferType, readValue } from "./support/read-value.js";
import { readSchemaFile } from "./support/schema-file.js";
import { withSession } from "./support/session.js";
import {
  dataTypeNamed,
  isSeries,
  schemaOf,
  specificationAt,
  topicTypeNamed,
  valueTypeOf,
  wireNameOf,
} from "./support/topic-types.js";

interface SetFlags extends ValueFlags {
  property?: string[];
  schema?: string;
  series?: boolean;
}

type Properties = Record<string, string>;

function propertiesOf({ property = [], schema }: SetFlags): Properties {
  const entries = property.map((pair) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw badInput(`--property takes KEY=VALUE, not ${JSON.stringify(pair)}`);
    return [key, value];
  });
  if (schema) entries.push(["SCHEMA", readingInput(() => readSchemaFile(schema)).asJSON()]);
  return Object.fromEntries(entries);
}

function specificationFor(type: string, properties: Properties, series: boolean): TopicSpecification {
  return series
    ? new TopicSpecification(TopicType.TIME_SERIES, {
        ...properties,
        TIME_SERIES_EVENT_VALUE_TYPE: wireNameOf(type),
      })
    : new TopicSpecification(topicTypeNamed(type), properties);
}

async function store(
  session: Session,
  path: string,
  input: Input,
  properties: Properties,
  flags: SetFlags,
): Promise<void> {
  const existing = await specificationAt(session, path);
  const held = existing && valueTypeOf(existing);
  const told = flags.type ?? (properties.SCHEMA ? "record" : undefined);
  if (held && told && held !== told)
    throw badInput(`${path} holds ${held}, not ${told}`, "To change a topic's type, remove it first.");

  const type = held ?? told ?? inferType(input);
  const specification = specificationFor(
    type,
    properties,
    flags.series ?? (!!existing && isSeries(existing)),
  );
  const schema = readingInput(() => schemaOf(existing ?? specification));
  const advice = held ? `The topic ${path} holds ${held}.` : told ? undefined : INFERRED_ADVICE;
  const value = readValue(input, type, schema, advice);

  const send = (options = {}) => session.topicUpdate.set(path, dataTypeNamed(type), value, options);
  // Adding needs MODIFY_TOPIC, so a plain write comes first: the session may write a topic that it cannot see.
  const outcome =
    flags.series || Object.keys(properties).length > 0
      ? await send({ specification })
      : await send().catch((error) =>
          error.code === "NO_SUCH_TOPIC" ? send({ specification }) : Promise.reject(error),
        );

  const added = outcome === TopicCreationResult.CREATED;
  const series = isSeries(specification);
  const verb = added ? "added" : series ? "appended to" : "set";
  print(
    flags.json
      ? JSON.stringify({ path, type, added })
      : `${verb} ${path} (${type}${series ? " series" : ""})`,
  );
}

/** Sets a topic's value in the type that it has, or adds the topic. */
export async function set(flags: SetFlags, path: string, argument: string | undefined): Promise<void> {
  if (/^[?*#>]/.test(path) || !isValidPath(canonicalPath(path)))
    throw badInput(`set takes the path of one topic, such as a/b, not ${JSON.stringify(path)}`);
  const properties = propertiesOf(flags);
  const input = await valueInput(argument, flags.file);
  if (!input)
    throw badInput("There is no value to set", "Give it after the path, with --file, or in a pipe.");
  await withSession(flags, (session) => store(session, canonicalPath(path), input, properties, flags));
}
