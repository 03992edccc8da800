import type { GlobalPermissionName, PathPermissionName } from "@effuse/wire";
import type { ServerSession } from "./session.js";
import type { Work } from "./work.js";

/** What a service demands of its caller. Both checks throw an AccessDeniedError if it is not met. */
export interface Permission<Request> {
  readonly check: (session: ServerSession, request: Request, work?: Work) => void;
  /**
   * As much of `check` as can be told from the session and the request's `path`. A large request must pass it before
   * the rest is decoded, so that a session without the right cannot make the server do that work.
   */
  readonly precheck?: ((session: ServerSession, head: { readonly path: string }) => void) | undefined;
}

/** The ways to state a service's {@link Permission}. */
export const needs = {
  /** Any session may call it, or the handler decides item by item. */
  nothing: { check() {} } as Permission<unknown>,

  global(...permissions: GlobalPermissionName[]): Permission<unknown> {
    const check = (session: ServerSession): void => {
      for (const permission of permissions) session.requireGlobal(permission);
    };
    return { check, precheck: check };
  },

  /** Permissions at the request's `path`. */
  path(...permissions: PathPermissionName[]): Permission<{ path: string }> {
    const check = (session: ServerSession, { path }: { path: string }): void => {
      for (const permission of permissions) session.requirePath(permission, path);
    };
    return { check, precheck: check };
  },

  /** For a permission that depends on the request. `check` calls the session's `require…` methods. */
  custom: <Request>(
    check: Permission<Request>["check"],
    precheck?: Permission<Request>["precheck"],
  ): Permission<Request> => ({ check, precheck }),
};
