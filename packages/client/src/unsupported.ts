import { UnsupportedError } from "@effuse/errors";

/** A feature of the stock client that Effuse does not have. Each of its calls rejects with an UnsupportedError. */
export type Unsupported<Method extends string> = Record<Method, (...args: unknown[]) => Promise<never>>;

export function unsupported<Method extends string>(
  feature: string,
  methods: readonly Method[],
): Unsupported<Method> {
  const refuse = (): Promise<never> =>
    Promise.reject(new UnsupportedError(`Effuse does not support ${feature}`));
  return Object.fromEntries(methods.map((method) => [method, refuse])) as Unsupported<Method>;
}
