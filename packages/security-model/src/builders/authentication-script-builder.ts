import { literal, literals, ScriptBuilder } from "./script-builder.js";

const named = (principal: string): string => literal(principal, "principal");
const login = (principal: string, password: string): string =>
  `${named(principal)} ${literal(password, "password")}`;
const property = (name: string): string => `client proposed property ${literal(name, "property name")}`;

/** Writes a script that changes an authentication store. */
export class SystemAuthenticationScriptBuilder extends ScriptBuilder {
  /** Adds a principal, which must not exist yet. If `lockingPrincipal` is given, only that one may change it. */
  addPrincipal(
    principal: string,
    password: string,
    roles: Iterable<string> = [],
    lockingPrincipal?: string,
  ): this {
    const list = literals(roles, "role");
    const lock = (lockingPrincipal ?? "") === "" ? "" : ` locked by ${named(lockingPrincipal as string)}`;
    return this.add(`add principal ${login(principal, password)}${list === "[]" ? "" : ` ${list}`}${lock}`);
  }

  /** Removes a principal, which must exist. */
  removePrincipal(principal: string): this {
    return this.add(`remove principal ${named(principal)}`);
  }

  /** Replaces a principal's roles. */
  assignRoles(principal: string, roles: Iterable<string>): this {
    return this.add(`assign roles ${named(principal)} ${literals(roles, "role")}`);
  }

  /** Replaces a principal's password. */
  setPassword(principal: string, password: string): this {
    return this.add(`set password ${login(principal, password)}`);
  }

  /** Fails the script unless this is the principal's password at that point. */
  verifyPassword(principal: string, password: string): this {
    return this.add(`verify password ${login(principal, password)}`);
  }

  /** Allows anonymous connections, and gives them `roles` on top of the default ones. */
  allowAnonymousConnections(roles: Iterable<string> = []): this {
    return this.add(`allow anonymous connections ${literals(roles, "role")}`);
  }

  /** Denies anonymous connections. */
  denyAnonymousConnections(): this {
    return this.add("deny anonymous connections");
  }

  /** Leaves anonymous connections to the later handlers. */
  abstainAnonymousConnections(): this {
    return this.add("abstain anonymous connections");
  }

  /** Keeps a property that a client proposes, if its value is one of these. */
  trustClientProposedPropertyIn(propertyName: string, allowedValues: Iterable<string>): this {
    return this.add(`trust ${property(propertyName)} if value in ${literals(allowedValues, "value")}`);
  }

  /** Keeps a property that a client proposes, if a Java regular expression matches all of its value. */
  trustClientProposedPropertyMatches(propertyName: string, regex: string): this {
    return this.add(`trust ${property(propertyName)} if value matches ${literal(regex, "pattern")}`);
  }

  /** Stops trusting a proposed property. */
  ignoreClientProposedProperty(propertyName: string): this {
    return this.add(`ignore ${property(propertyName)}`);
  }
}
