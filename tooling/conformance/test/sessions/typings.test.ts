import { expect, test } from "vitest";
import { ours, stock } from "../support/clients.js";
import { typeFaults } from "../support/type-faults.js";

// Remote servers, metrics, session trees, shared workers, and the stock client's own Buffer and build number.
const LEFT_OUT = [
  "ConnectionOption",
  "ConnectionState",
  "MetricType",
  "RemoteServerType",
  "StatusLevel",
  "buffer",
  "build",
  "connectShared",
  "newBranchMappingTableBuilder",
  "newRemoteServerBuilder",
  "newSessionMetricCollectorBuilder",
  "newTopicMetricCollectorBuilder",
];

const application = (from: string) => `
import * as diffusion from "${from}";
import type { CloseReason, ErrorReasonType, Options, Registration, RequestContext, RequestHandler, RequestStream, Responder, Session, SessionEvent, SessionId, SessionLock, SessionProperties, Authenticator, SecurityConfiguration, RecordV2, Schema, JSON as Json, Int64, DataType, Result, TopicSelector } from "${from}";

const { datatypes } = diffusion;

export async function open(): Promise<Session> {
  diffusion.log("warn");
  diffusion.log(diffusion.LogLevel.silent);
  const options: Options = { host: "a", port: "8080", credentials: new Uint8Array(1), transports: ["WS"], properties: { Age: 4 }, retry: { attempts: 1 }, reconnect: { timeout: 1, strategy: (reconnect, abort) => (Math.random() ? reconnect() : abort()) } };
  const session = await diffusion.connect(options);
  session.on("close", (reason: CloseReason) => reason === diffusion.clients.CloseReason.CLOSED_BY_CLIENT || reason.message);
  session.on({ disconnect() {}, reconnect() {}, error: (error: Error) => error.message }).off("error");
  session.on("error", (error) => error.message);
  const rtt: number = (await session.pingServer()).rtt;
  console.log(rtt, session.sessionId.toString(), session.options.host, session.isConnected(), diffusion.version);
  return session;
}

export async function ask(session: Session): Promise<Registration> {
  const handler: RequestHandler = {
    onRequest: (request, context: RequestContext, responder: Responder) => responder.respond(request.get().name + context.properties.$Principal, datatypes.string()),
    onError: (error: Error) => error.message,
    onClose() {},
  };
  const stream: RequestStream = { onRequest: (path, request, responder) => responder.reject(path + request.length), onError: (error: ErrorReasonType) => error.id, onClose() {} };
  session.messages.setRequestStream("a", stream, datatypes.string(), datatypes.string());
  const removed: RequestStream | undefined = session.messages.removeRequestStream("a");
  const name: string = (await session.messages.sendRequest("a", { removed: !removed })).get().name;
  const price: number = (await session.messages.sendRequest("a", name, session.sessionId, datatypes.string(), datatypes.json())).get().price;
  await session.messages.sendRequest("a", price, diffusion.topics.TopicType.DOUBLE).catch((error) => error.id === diffusion.errors.ACCESS_DENIED.id);
  const sent: number = await session.messages.sendRequestToFilter("all", "a", 1, { onResponse: (id: SessionId, response) => response.get(), onResponseError(id, error) {} });
  await session.messages.addRequestHandler("b", { onRequest(request, context, responder) { responder.respond(request.get().count + sent); }, onError() {}, onClose() {} }, [], datatypes.json());
  return session.messages.addRequestHandler("a", handler, diffusion.clients.PropertyKeys.ALL_PROPERTIES);
}

export async function control(session: Session, other: SessionId, selector: TopicSelector): Promise<number> {
  const properties: SessionProperties = await session.clients.getSessionProperties(other, [diffusion.clients.PropertyKeys.ROLES]);
  await session.clients.setSessionProperties(other, new Map([["A", properties.B]]));
  await session.clients.subscribe(other, selector);
  const parameters = diffusion.newSessionEventParametersBuilder().filter("all").properties("A").after(new Date()).build();
  await session.clients.addSessionEventListener({ onSessionEvent: (event: SessionEvent) => event.state === diffusion.clients.SessionState.CLOSED && event.closeReason === diffusion.ClientCloseReason.EXPIRED, onClose() {}, onError: (reason: ErrorReasonType) => reason.id }, parameters);
  const lock: SessionLock = await session.lock("a", diffusion.locks.SessionLockScope.UNLOCK_ON_CONNECTION_LOSS);
  await lock.unlock();
  return session.clients.changeRoles("has A", new Set(["X"]), [...diffusion.stringToRoles("'Y'")]);
}

export async function secure(session: Session, authenticator: Authenticator): Promise<SecurityConfiguration> {
  const script: string = session.security.securityScriptBuilder().setPathPermissions("R", "a", [diffusion.PathPermission.READ_TOPIC]).setGlobalPermissions("R", ["VIEW_SESSION"]).build();
  await session.security.updateSecurityStore(script);
  await session.security.updateAuthenticationStore(session.security.authenticationScriptBuilder().addPrincipal("a", "b", ["R"]).build());
  await session.security.setAuthenticator("before-system-handler", authenticator);
  await session.security.changePrincipal("a", "b");
  return session.security.getSecurityConfiguration();
}

export function values(json: Json, record: RecordV2, schema: Schema, big: Int64, type: DataType<any, any, any>): Result<string> {
  const model = schema.createMutableModel();
  model.set("a.b", record.asModel(schema).get("a.b") ?? "");
  return Promise.resolve(json.get().name + datatypes.json().readValue(json.asArray())?.get().name + big.toString() + type.name());
}
`;

test("typical code for sessions, messaging, control and security compiles against both clients", () => {
  expect(typeFaults({ stock: application("diffusion"), ours: application("@effuse/client") })).toEqual([]);
});

test("our client has every name that the stock client's module has, but for the features that are left out", async () => {
  expect(
    Object.keys(stock.api)
      .filter((name) => !(name in ours.api))
      .sort(),
  ).toEqual(LEFT_OUT);
});
