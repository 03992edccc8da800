import { connectInMemory, fullAccess, Host } from "../src/index.js";

export async function turns(count = 5) {
  while (count-- > 0) await new Promise(setImmediate);
}

/** A host on which a session has just the permissions that its `$Roles` property lists. */
export function hostByRoles(options = {}) {
  const accessOf = (roles: string) => {
    const has = (permission) => roles.split(" ").includes(permission);
    return { ...fullAccess, hasGlobal: has, hasPath: has };
  };
  const host = new Host({ accessOf, ...options });
  function connect($Roles = "") {
    const ends = connectInMemory(host, { properties: { $Roles } });
    const { session } = ends;
    const setRoles = (roles, how?) =>
      session.setProperties(new Map(session.properties).set("$Roles", roles), how);
    return { ...ends, setRoles };
  }
  return { host, connect };
}
