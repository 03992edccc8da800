import { proxySafe } from "@effuse/errors";

/** Which sessions a listener hears of, and which of their properties. */
export interface SessionEventParameters {
  readonly filter?: string;
  readonly properties?: Iterable<string>;
  /** Only sessions that started later than this, in milliseconds since 1970. */
  readonly after?: number;
}

/** Builds {@link SessionEventParameters}. A plain object does as well. */
export class SessionEventParametersBuilder {
  #parameters: SessionEventParameters = {};

  constructor() {
    proxySafe(this);
  }

  filter(filter: string | null): this {
    return this.#with({ filter: filter ?? undefined });
  }

  properties(...keys: (string | readonly string[])[]): this {
    return this.#with({ properties: new Set(keys.flat()) });
  }

  after(time: number | Date | null): this {
    return this.#with({ after: time?.valueOf() });
  }

  build(): SessionEventParameters {
    return this.#parameters;
  }

  #with(changes: SessionEventParameters): this {
    this.#parameters = { ...this.#parameters, ...changes };
    return this;
  }
}

/** Starts building the parameters of `addSessionEventListener`. */
export const newSessionEventParametersBuilder = (): SessionEventParametersBuilder =>
  new SessionEventParametersBuilder();
