import { type ErrorReport, IllegalArgumentError, InvalidScriptError } from "@effuse/errors";
import { type Host, needs, type ServerSession, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import type { AuthenticationStore, SecurityApplyOptions, SecurityStore } from "@effuse/security-model";
import type { RequestOf } from "@effuse/wire";
import {
  describingAuthentication,
  describingSecurity,
  type Effect,
  findingLosses,
  listingRemoved,
  logDisabled,
  logLosses,
  NO_EFFECT,
  principalFields,
} from "./effects.js";
import type { Printable } from "./encoding.js";
import { guarded } from "./guarded.js";
import { listingDevPrincipals } from "./passwords.js";
import type { Change, StoredScript } from "./stored-script.js";
import type { Stores } from "./stores.js";

type Request = RequestOf<typeof services.changeStore>;
type Outcome = Effect & { readonly reports: readonly ErrorReport[] };

/** How a request changes one of the stores, and what is said of that. */
interface Procedure<Store extends Printable> {
  readonly stored: StoredScript<Store>;
  applying(current: Store, request: Request, options: SecurityApplyOptions): Steps<Store>;
  /** The whole effect, for a dry run. */
  describing(before: Store, after: Store): Steps<Effect>;
  /** Logs what a change that was made has done, and gives the effect to answer with. */
  reporting(before: Store, after: Store, request: Request, cause: object): Steps<Effect>;
}

// No command takes more room in a store file than this many times its own length. A hash is the most.
const MOST_GROWTH = 8;
const UNTOLD_LOSSES = "roles that the change does not name lose permissions; the server's log says which";

function securityProcedure({ log }: Host, stored: Stores["security"]): Procedure<SecurityStore> {
  return {
    stored,
    applying(current, { action, script }, options) {
      if (action === "apply") return current.applyInSteps(script, options);
      if (action === "restore") return current.replaceInSteps(script, options);
      return current.toPerRoleInSteps({ keepAnswers: action === "keepAnswers" });
    },
    describing: describingSecurity,
    *reporting(before, after, { action }, cause) {
      const effect = yield* (action === "apply" ? findingLosses : describingSecurity)(before, after);
      // The full list may be cut short where that of the losses is not.
      logLosses(
        log,
        cause,
        action === "apply" || effect.complete ? effect : yield* findingLosses(before, after),
      );
      return effect;
    },
  };
}

function authenticationProcedure(
  { log }: Host,
  stored: Stores["authentication"],
  dev: boolean,
): Procedure<AuthenticationStore> {
  return {
    stored,
    *applying(current, { action, script }, options) {
      if (action === "apply") return yield* current.applyInSteps(script, options);
      const next = yield* current.replaceInSteps(script, options);
      // The server would refuse to start again with such a store.
      if (dev || (yield* listingDevPrincipals(next)).length === 0) return next;
      const message = "it holds the well-known --dev password, and this server runs without --dev";
      throw new InvalidScriptError([{ message, line: 0, column: 0 }]);
    },
    describing: describingAuthentication,
    *reporting(before, after, { action }, cause) {
      if (action === "apply") return NO_EFFECT;
      const removed = yield* listingRemoved(before, after);
      if (removed.length > 0)
        log.warn({ ...cause, ...principalFields(removed) }, "a restore removed principals");
      logDisabled(log, cause, yield* after.disabledInSteps());
      return yield* describingAuthentication(before, after);
    },
  };
}

async function carryOut<Store extends Printable>(
  host: Host,
  procedure: Procedure<Store>,
  request: Request,
  session: ServerSession,
): Promise<Effect> {
  const { limits, log, scheduler } = host;
  const { stored } = procedure;
  const { action, script, dryRun } = request;
  const { id, principal } = session;
  const options = { principal, maxLength: limits.maxScriptBytes, maxPathLength: limits.maxPathBytes };
  let [before, after] = [stored.value, stored.value];
  let mayView = false;

  // A script may wait for its turn, and take long. It lasts no longer than the right to send it.
  function check(): void {
    session.requireOpen();
    session.requireGlobal("MODIFY_SECURITY");
    if (dryRun) session.requireGlobal("VIEW_SECURITY");
    mayView = session.access.hasGlobal("VIEW_SECURITY");
  }
  const change: Change<Store> = {
    session,
    check,
    mostGrowth: action === "apply" ? MOST_GROWTH * Buffer.byteLength(script) : Infinity,
    *applying(current) {
      before = current;
      after = yield* procedure.applying(current, request, options);
      return after;
    },
  };

  if (dryRun) {
    await stored.rehearse(change);
    return scheduler.run(guarded(procedure.describing(before, after), check), { session });
  }
  await stored.update(change);
  const cause = { session: id, principal, store: stored.name };
  log.info({ ...cause, ...(action !== "apply" && { action }) }, "store updated");
  try {
    // The answer waits for this, so that one session cannot pile up such work.
    const effect = await scheduler.run(procedure.reporting(before, after, request, cause), { session });
    return mayView ? effect : { ...NO_EFFECT, notes: effect.losses.length > 0 ? [UNTOLD_LOSSES] : [] };
  } catch (error) {
    // The change is stored, so failing the request would tell its caller a lie.
    if (!host.draining) log.error({ err: error, ...cause }, "cannot work out the effect of a change");
    return { ...NO_EFFECT, complete: false };
  }
}

/** Serves the requests that change the two stores. */
export function serveStoreChanges(host: Host, stores: Stores, dev: boolean): void {
  const security = securityProcedure(host, stores.security);
  const authentication = authenticationProcedure(host, stores.authentication, dev);

  async function changeStore(request: Request, session: ServerSession): Promise<Outcome> {
    const { store, action, script } = request;
    if (action !== "apply" && action !== "restore" && (store !== "security" || script !== ""))
      throw new IllegalArgumentError("A conversion is of the security store, and takes no script");
    // Most likely a failed copy, or an argument that was left out.
    if (action === "restore" && script.trim() === "")
      throw new IllegalArgumentError("There is nothing to restore: the script is empty");
    try {
      const effect = await (store === "security"
        ? carryOut(host, security, request, session)
        : carryOut(host, authentication, request, session));
      return { ...effect, reports: [] };
    } catch (error) {
      if (error instanceof InvalidScriptError) return { ...NO_EFFECT, reports: error.reports };
      throw error;
    }
  }

  const updater =
    (store: Request["store"]) =>
    async ({ script }: { script: string }, session: ServerSession): Promise<readonly ErrorReport[]> =>
      (await changeStore({ store, action: "apply", script, dryRun: false }, session)).reports;

  // Exclusive, so that the session's later requests are judged by the store that it has just written.
  const permission = needs.global("MODIFY_SECURITY");
  const { gate } = host;
  gate.handle(services.updateSecurityStore, permission, updater("security"), "exclusive");
  gate.handle(services.updateAuthenticationStore, permission, updater("authentication"), "exclusive");
  gate.handle(services.changeStore, permission, changeStore, "exclusive");
}
