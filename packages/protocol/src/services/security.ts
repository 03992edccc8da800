import {
  bool,
  enumeration,
  globalPermission,
  limitedText,
  list,
  map,
  nothing,
  optional,
  pathPermission,
  service,
  sessionId,
  struct,
  text,
  variant,
} from "@effuse/wire";
import { binding, credentials, listener, path, properties, reports } from "./shapes.js";

export type { GlobalPermissionName, PathPermissionName } from "@effuse/wire";

const names = list(text);
const lockedBy = optional(text);
const pathPermissions = list(pathPermission);
const scriptText = limitedText("script", "maxScriptBytes");
const script = struct({ script: scriptText });

const role = struct({
  name: text,
  global: list(globalPermission),
  default: pathPermissions,
  paths: map(pathPermissions),
  includes: names,
  lockedBy,
});

const authenticationStore = struct({
  principals: list(struct({ name: text, roles: names, lockedBy })),
  anonymousAction: enumeration({ allow: 0, deny: 1, abstain: 2 }),
  anonymousRoles: names,
  trusted: map(variant({ matches: [0, { regex: text }], values: [1, { values: names }] })),
});

export const reauthenticate = service(
  203,
  struct({ principal: text, credentials, proposed: properties }),
  bool,
);
export const changePrincipal = service(5, struct({ principal: text, credentials }), bool);
export const revokeAuthentication = service(204, struct({ sessionId }));
export const getOwnProperties = service(202, nothing, optional(properties));
export const getGlobalPermissions = service(143, nothing, list(globalPermission));
export const getPathPermissions = service(144, struct({ path }), pathPermissions);

export const getSecurityStore = service(
  59,
  nothing,
  struct({ anonymousRoles: names, namedRoles: names, roles: list(role), isolatedPaths: names }),
);
// Effuse's own, numbered far from Diffusion's: the layout above has no place for the path rule.
export const getSecurityScript = service(1000, nothing, text);
export const updateSecurityStore = service(60, script, reports);
export const getAuthenticationStore = service(57, nothing, authenticationStore);
export const updateAuthenticationStore = service(58, script, reports);

const permissionChanges = list(struct({ role: text, path: optional(text), gained: names, lost: names }));

// These three are Effuse's own too.
export const changeStore = service(
  1010,
  struct({
    store: enumeration({ security: 0, authentication: 1 }),
    action: enumeration({ apply: 0, restore: 1, keepAnswers: 2, dropIsolation: 3 }),
    script: scriptText,
    dryRun: bool,
  }),
  struct({ reports, losses: permissionChanges, changes: permissionChanges, notes: names, complete: bool }),
);
export const getAuthenticationScript = service(1011, nothing, text);
export const getDisabledPrincipals = service(1012, nothing, names);

export const addAuthenticator = service(119, struct({ binding, name: text, listener }));
export const removeAuthenticator = service(121, struct({ binding, name: text }));
export const authenticate = service(
  120,
  struct({ principal: text, credentials, session: properties, proposed: properties, listener }),
  variant({ deny: [0, {}], abstain: [1, {}], allow: [2, { changes: properties }] }),
);
