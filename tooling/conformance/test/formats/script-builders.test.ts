import { once } from "node:events";
import type { AddressInfo } from "node:net";
import {
  GlobalPermission,
  PathPermission,
  SecurityScriptBuilder,
  SystemAuthenticationScriptBuilder,
  ValidationType,
} from "@effuse/security-model";
import diffusion from "diffusion";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { WebSocketServer } from "ws";

// The stock client hands out builders only from a session, so this accepts a connection and does no more.
const ACCEPTED = Buffer.concat([
  Buffer.of(0x23, 29, 100), // marker, protocol version, response code
  Buffer.alloc(16, 1), // session id
  Buffer.alloc(24, "A"), // reconnection token
  Buffer.alloc(8), // ping period
  Buffer.of(0, 16, 0, 0), // largest message
]);
let listener: WebSocketServer;
let session;

beforeAll(async () => {
  listener = new WebSocketServer({ host: "127.0.0.1", port: 0 }).on("connection", (socket) =>
    socket.send(ACCEPTED),
  );
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  session = await diffusion.connect({ host: "127.0.0.1", port, secure: false, reconnect: false });
});

afterAll(() => {
  session?.close();
  for (const socket of listener.clients) socket.terminate();
  listener.close();
});

const text = fc.string({ unit: fc.constantFrom(..."a\"'\\ /\n#😀"), maxLength: 4 });
const texts = fc.array(text, { maxLength: 3 });
const globals = fc.subarray(Object.values(GlobalPermission));
const paths = fc.subarray(Object.values(PathPermission));

const security = {
  setRolesForAnonymousSessions: [texts],
  setRolesForNamedSessions: [texts],
  setGlobalPermissions: [text, globals],
  setDefaultPathPermissions: [text, paths],
  setPathPermissions: [text, text, paths],
  removePathPermissions: [text, text],
  isolatePath: [text],
  deisolatePath: [text],
  setRoleIncludes: [text, texts],
  setRoleLockedByPrincipal: [text, text],
};

const authentication = {
  addPrincipal: [text, text, texts, fc.option(text, { nil: undefined })],
  removePrincipal: [text],
  assignRoles: [text, texts],
  setPassword: [text, text],
  verifyPassword: [text, text],
  allowAnonymousConnections: [texts],
  denyAnonymousConnections: [],
  abstainAnonymousConnections: [],
  trustClientProposedPropertyIn: [text, texts],
  trustClientProposedPropertyMatches: [text, text],
  ignoreClientProposedProperty: [text],
};

test.each([
  ["securityScriptBuilder", SecurityScriptBuilder, security],
  ["authenticationScriptBuilder", SystemAuthenticationScriptBuilder, authentication],
])("our %s writes the stock client's text", (name, Builder, methods) => {
  const call = fc.oneof(
    ...Object.entries<fc.Arbitrary<unknown>[]>(methods).map(([method, args]) =>
      fc.tuple(fc.constant(method), ...args),
    ),
  );
  fc.assert(
    fc.property(fc.array(call, { maxLength: 6 }), (calls) => {
      const build = (builder) =>
        calls.reduce((so, [method, ...args]) => so[method](...args), builder).build();
      expect(build(new Builder())).toBe(build(session.security[name]()));
    }),
    { numRuns: 300 },
  );
});

test("the constants are the stock client's", () => {
  expect([GlobalPermission, PathPermission, ValidationType]).toEqual([
    diffusion.GlobalPermission,
    diffusion.PathPermission,
    diffusion.ValidationType,
  ]);
});
