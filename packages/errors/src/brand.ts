/**
 * Makes `instanceof` recognise instances of `type` from any copy of its package, such as one loaded by
 * `require` and one by `import`, or those that two tarballs carry. Call it from a static block, with a name unique
 * within Effuse.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`effuse.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, but must not match everything its parent does.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  });
}
