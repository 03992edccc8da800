/**
 * A method called through a Proxy, such as Vue's `reactive` makes, gets the Proxy as `this`. That has no `#private`
 * fields, and a deep one wraps all else that the object holds. So an object that users are handed keeps a hidden
 * reference to itself, and its methods run on that.
 */

// Registered, since the object may come from another copy of this package.
const self = /* @__PURE__ */ Symbol.for("effuse.self");

/** A constructor that returns another object makes its subclass put its fields on that one. */
class Adopting {
  constructor(instance: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return instance;
  }
}

/** A mark that no Proxy passes on. Testing for it is far quicker than reading the hidden reference. */
class Original extends Adopting {
  readonly #mark: undefined;

  static is(value: object): boolean {
    return #mark in value;
  }
}

/** The object behind any number of Proxies, if it was made {@link proxySafe}. Anything else is given back. */
export const unproxied = <T>(value: T): T =>
  typeof value === "object" && value !== null && !Original.is(value) && self in value
    ? // A plain read would pass the `get` trap, which wraps what it finds.
      (Object.getOwnPropertyDescriptor(value, self)?.value ?? value)
    : value;

function adapt(prototype: object): void {
  const parent = Object.getPrototypeOf(prototype);
  if (!parent || Original.is(prototype)) return;
  // On a prototype, the mark says that this has been done.
  for (const key of Reflect.ownKeys(new Original(prototype))) {
    const member = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    for (const [part, method] of Object.entries(member)) {
      if (typeof method !== "function" || key === "constructor") continue;
      member[part as "value" | "get" | "set"] = function (this: object, ...args: unknown[]): unknown {
        return method.apply(unproxied(this), args);
      };
    }
    Object.defineProperty(prototype, key, member);
  }
  adapt(parent);
}

/** Makes an object's methods work through a Proxy. Call it once, from the constructor of its base class. */
export function proxySafe(instance: object): void {
  Object.defineProperty(new Original(instance), self, { value: instance });
  adapt(Object.getPrototypeOf(instance));
}
