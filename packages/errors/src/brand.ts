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

/**
 * The first value that any copy of a package gave under this name, which is unique within Effuse. So a constant that
 * users compare with `===` is one object in all the copies.
 */
export function sharedConstant<T>(name: string, value: T): T {
  const key = Symbol.for(`effuse.constant.${name}`);
  // This changes nothing if the name is taken, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value });
  return Reflect.get(globalThis, key) ?? value;
}
