import type { ResponseOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import {
  type SecurityConfiguration,
  type SystemAuthenticationConfiguration,
  ValidationType,
} from "@effuse/security-model";

// The contents of the two stores, from their layout on the wire to the shape that applications know.

export function toSecurityConfiguration(
  store: ResponseOf<typeof services.getSecurityStore>,
): SecurityConfiguration {
  return {
    anonymous: [...store.anonymousRoles],
    named: [...store.namedRoles],
    roles: store.roles.map((role) => ({
      name: role.name,
      global: [...role.global],
      default: [...role.default],
      topic: Object.fromEntries([...role.paths].map(([path, permissions]) => [path, [...permissions]])),
      roles: [...role.includes],
      inherits: [...role.includes],
      lockingPrincipal: role.lockedBy,
    })),
    isolatedPaths: [...store.isolatedPaths],
  };
}

export function toAuthenticationConfiguration(
  store: ResponseOf<typeof services.getAuthenticationStore>,
): SystemAuthenticationConfiguration {
  return {
    principals: store.principals.map(({ name, roles, lockedBy }) => ({
      name,
      roles: [...roles],
      lockingPrincipal: lockedBy,
    })),
    anonymous: { action: store.anonymousAction, roles: [...store.anonymousRoles] },
    trustedClientProposedProperties: Object.fromEntries(
      [...store.trusted].map(([key, check]) => [
        key,
        check.kind === "matches"
          ? { type: ValidationType.REGEX, regex: check.regex }
          : { type: ValidationType.VALUES, values: [...check.values] },
      ]),
    ),
  };
}
