type Host = { process?: { getBuiltinModule?(name: string): unknown } };

/** One of Node's own modules, or nothing in a browser. Bundlers do not see it as an import. */
export const nodeModule = <Module>(name: string): Module | undefined =>
  (globalThis as Host).process?.getBuiltinModule?.(name) as Module | undefined;

/** What is used of a `TextEncoder`. */
export interface TextWriter {
  encode(text: string): Uint8Array;
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
}

/** What is used of a `TextDecoder`. */
export interface TextReader {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

// Node's own come first, since Jest's jsdom environment has no such globals.
const textClasses = (): typeof globalThis => nodeModule("util") ?? globalThis;

/** A `TextEncoder`, also where there is no such global. */
export const textEncoder = (): TextWriter => new (textClasses().TextEncoder)();

/** A `TextDecoder`, also where there is no such global. */
export const textDecoder = (
  encoding?: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
): TextReader => new (textClasses().TextDecoder)(encoding, options);
