import { Emitter } from "@effuse/protocol";
import { logError } from "../errors.js";

/** An emitter whose listeners' failures become `error` events, or are logged if nobody listens for those. */
export class ReportingEmitter<
  Events extends { [Name in keyof Events]: unknown[] } & { error: [error: unknown] },
> extends Emitter<Events> {
  constructor() {
    super((error) => this.report(error));
  }

  protected report(error: unknown): void {
    if (this.listeners.has("error"))
      this.listeners.emitTo("error", logError, ...([error] as Events["error"]));
    else logError(error);
  }
}
