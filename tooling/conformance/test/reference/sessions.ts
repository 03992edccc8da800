import { ours, serverForTest } from "../support/clients.js";
import { type Row, same } from "./walk.js";

/** A server with a session for each of the well-known principals, and `grant` to change what CLIENT may do. */
async function scene(options = {}) {
  const server = await serverForTest(options);
  const [admin, control, client] = await Promise.all(
    ["admin", "control", "client"].map((name) => server.connect(ours, name)),
  );
  const grant = (permissions) =>
    admin.security.updateSecurityStore(`set "CLIENT" permissions [${permissions}]`);
  /** Leaves nobody any permission at or below "shut". */
  const shut = () => admin.security.updateSecurityStore('set "NOBODY" path "shut" permissions [READ_TOPIC]');
  return { server, admin, control, client, grant, shut };
}

/** A check that is given a {@link scene}. */
export const live = (check, options?) => async () => check(await scene(options));

export const sessionRow = (member, feature): Row => [
  member,
  `${feature}.session`,
  live(({ client }) =>
    same([client[feature].session === client, client[feature].getSession() === client], [true, true]),
  ),
];

export const closed = async (session) => {
  await session.closeSession();
  return session;
};
