/** A record as a plain object. A field that occurs exactly once is a string; any other is an array. */
export type RecordObject = { [field: string]: string | string[] };

/** A model as a plain object, where the schema is not known to the compiler. */
export type ModelObject = { [record: string]: RecordObject | RecordObject[] };

/** What a field can be set to. A number is taken as `String(value)`. */
export type FieldValue = string | number | bigint;

/** What `fromObject` takes: the shape of `T`, with numbers and read-only arrays allowed. */
export type ObjectInput<T> = T extends string
  ? FieldValue
  : { readonly [Key in keyof T]: ObjectInput<T[Key]> };

/** True if an item is an array, false if it occurs exactly once, and either if the counts are not literals. */
export type Repeats<Min extends number, Max extends number> = number extends Min | Max
  ? boolean
  : [Min | Max] extends [1]
    ? false
    : true;

/** What the compiler knows of a record or field that was added to a builder. */
export type Declared<Name extends string = string, Many extends boolean = boolean> = {
  name: Name;
  many: Many;
};

type Entry = { record: Declared; field: Declared };
type Occurring<Many, T> = Many extends true ? T[] : T;
type FieldsOf<Entries extends Entry, Name> = Extract<Entries, { record: { name: Name } }>["field"];

/** The plain object for a union of record and field pairs. Names that are not literals give the loose type. */
export type ObjectOf<Entries> = [Entries] extends [never]
  ? ModelObject
  : [Entries] extends [infer Known extends Entry]
    ? string extends Known["record" | "field"]["name"]
      ? ModelObject
      : {
          [R in Known["record"] as R["name"]]: Occurring<
            R["many"],
            { [F in FieldsOf<Known, R["name"]> as F["name"]]: Occurring<F["many"], string> }
          >;
        }
    : ModelObject;
