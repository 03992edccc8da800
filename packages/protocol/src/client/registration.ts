/** A handler or listener that stays registered until this is closed, or its session ends. */
export interface Registration extends AsyncDisposable {
  /** Resolves once the server has removed it. Closing again does nothing more. */
  close(): Promise<void>;
}

/** Makes a {@link Registration} that runs `remove` at most once. */
export function createRegistration(remove: () => Promise<void>): Registration {
  let removal: Promise<void> | undefined;
  const close = (): Promise<void> => {
    removal ??= remove();
    return removal;
  };
  return { close, [Symbol.asyncDispose]: close };
}
