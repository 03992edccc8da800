/** A result that is a promise only when it has to wait, so that work done in memory allocates none. */
export type Eventually<T> = T | Promise<T>;

/** Continues with a result: at once if it is there, or else when it arrives. */
export function andThen<T, U>(result: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return result instanceof Promise ? result.then(next) : next(result);
}
