import { datatypes, type Schema } from "@effuse/datatypes";
import { EffuseError } from "@effuse/errors";
import type { Conflation, Work } from "@effuse/host";
import type { Priority } from "@effuse/protocol";
import { Scanner } from "@effuse/selectors";
import { hasDeltas, isScalar, TopicType, VALUE_TYPES } from "../topic-type.js";
import { SpecificationCache } from "./specification-cache.js";
import { spendOnProperty } from "./specification-cost.js";
import type { TopicKind } from "./topic-kind.js";
import { type Validate, validatorOf } from "./update/validation.js";

type Properties = ReadonlyMap<string, string>;

/** A type and properties, as a client or the store gives them. */
export interface GivenSpecification {
  readonly type: number;
  readonly properties: Properties;
}

const ZLIB_LEVELS = { off: 0, false: 0, low: 1, medium: 6, true: 6, high: 9 };

const invalid = (problem: string): EffuseError =>
  new EffuseError("INVALID_TOPIC_SPECIFICATION", `Invalid topic specification: ${problem}`);

const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Runs `read`, and blames what it throws on a property. */
export function readingProperty<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof EffuseError ? invalid(`${name}: ${error.message}`) : error;
  }
}

function choice<const Word extends string>(
  properties: Properties,
  name: string,
  words: readonly Word[],
): Word {
  const given = properties.get(name);
  const lower = given?.toLowerCase();
  const word = given === undefined ? words[0] : words.find((word) => word === lower);
  if (word === undefined) throw invalid(`${name} is one of ${words.join(", ")}, not ${quoted(given ?? "")}`);
  return word;
}

function flag(properties: Properties, name: string, byDefault = false): boolean {
  const given = properties.get(name) ?? String(byDefault);
  // In lower case only: the stock client parses some of these as JSON.
  if (given !== "true" && given !== "false") throw invalid(`${name} is true or false, not ${quoted(given)}`);
  return given === "true";
}

function parseOwner(text: string): string {
  const malformed = (): EffuseError =>
    invalid(`OWNER has the form $Principal is "name", unlike ${quoted(text)}`);
  const name = /^\s*\$Principal\s+(?:is|eq|IS|EQ)\s*(?=["'])/.exec(text);
  if (!name) throw malformed();
  const scanner = new Scanner(text.slice(name[0].length), { error: malformed });
  const owner = scanner.string();
  if (owner === "" || !scanner.atEnd) throw malformed();
  return owner;
}

function parseSchema(type: TopicType, text: string | undefined): Schema | undefined {
  if (type !== TopicType.RECORD_V2 || text === undefined) return undefined;
  return readingProperty("SCHEMA", () => datatypes.recordv2().parseSchema(text));
}

const OWN_PROPERTIES = new Set([
  "COMPRESSION",
  "CONFLATION",
  "DONT_RETAIN_VALUE",
  "OWNER",
  "PERSISTENT",
  "PRIORITY",
  "PUBLISH_VALUES_ONLY",
  "SCHEMA",
  "TIDY_ON_UNSUBSCRIBE",
  "VALIDATE_VALUES",
]);

/** A topic's type and properties, and what they mean for its updates. Topics share these. */
export class Specification implements GivenSpecification {
  /** The type that updates must name. */
  readonly valueType: TopicType;
  /** Whether a value outlasts its delivery. */
  readonly retains: boolean;
  /** Whether setting null leaves the topic without a value. */
  readonly nullClears: boolean;
  /** Whether subscribers may be sent deltas. */
  readonly deltas: boolean;
  /** Nothing, if values are stored unchecked. */
  readonly validate: Validate | undefined;
  readonly conflation: Conflation;
  readonly priority: Priority;
  readonly tidy: boolean;
  readonly compressionLevel: number;
  readonly persistent: boolean;
  /** A principal that may read, update and remove the topic whatever its roles. */
  readonly owner: string | undefined;

  constructor(
    /** Equal for equal specifications. */
    readonly key: string,
    readonly type: TopicType,
    readonly properties: Properties,
    readonly kind: TopicKind | undefined,
    maxValueDepth: number,
  ) {
    const forgets = flag(properties, "DONT_RETAIN_VALUE");
    this.valueType = kind?.valueType ?? type;
    this.retains = !forgets || kind !== undefined;
    this.nullClears = isScalar(type);
    this.deltas = !flag(properties, "PUBLISH_VALUES_ONLY") && !forgets && hasDeltas(type);
    const validate = validatorOf(
      this.valueType,
      parseSchema(this.valueType, properties.get("SCHEMA")),
      maxValueDepth,
    );
    this.validate = flag(properties, "VALIDATE_VALUES") ? validate : undefined;
    // Merging would drop events from a log.
    const policies: Conflation[] = kind
      ? ["off", "unsubscribe"]
      : ["conflate", "off", "always", "unsubscribe"];
    this.conflation = choice(properties, "CONFLATION", policies);
    this.priority = choice(properties, "PRIORITY", ["default", "low", "high"]);
    this.tidy = flag(properties, "TIDY_ON_UNSUBSCRIBE");
    this.compressionLevel =
      ZLIB_LEVELS[choice(properties, "COMPRESSION", ["low", "off", "medium", "high", "false", "true"])];
    this.persistent = flag(properties, "PERSISTENT", true);
    const owner = properties.get("OWNER");
    this.owner = owner === undefined ? undefined : parseOwner(owner);
  }
}

/** Throws an EffuseError for a bad value. What it does draws on `work`, the budget of the request. */
type PropertyCheck = (value: string, type: TopicType, work: Work) => void;

/** The topic types and properties that a server knows. Features add their own before it starts. */
export class Specifications {
  private readonly kinds = new Map<TopicType, (properties: Properties) => TopicKind>();
  private readonly checks = new Map<string, PropertyCheck>();
  private readonly cache = new SpecificationCache<Specification>();

  constructor(private readonly maxValueDepth: number) {}

  /** Adds a topic type. `create` reads a specification's properties, each inside {@link readingProperty}. */
  defineKind(type: TopicType, create: (properties: Properties) => TopicKind): void {
    this.kinds.set(type, create);
  }

  /** Adds a property. `check` is not asked about stored topics. */
  defineProperty(name: string, check: PropertyCheck = () => {}): void {
    this.checks.set(name, check);
  }

  /** The specification for a new topic. Throws INVALID_TOPIC_SPECIFICATION if there is none such. */
  accept(given: GivenSpecification, work: Work): Specification {
    for (const [name, value] of given.properties) {
      const check = this.checks.get(name);
      if (!check && !OWN_PROPERTIES.has(name)) throw invalid(`there is no property ${quoted(name)}`);
      readingProperty(name, () => {
        spendOnProperty(name, value, work);
        check?.(value, given.type, work);
      });
    }
    return this.restore(given);
  }

  /** The specification of a topic that was accepted before, perhaps under other limits. */
  restore({ type, properties }: GivenSpecification): Specification {
    return this.cache.get(type, properties, (key) => {
      const kind = this.kinds.get(type)?.(properties);
      if (!kind && !VALUE_TYPES.includes(type))
        throw invalid(`topics of type ${TopicType[type] ?? type} cannot be added`);
      return new Specification(key, type, properties, kind, this.maxValueDepth);
    });
  }
}
