import { bindingTo, Channel, decodeHandshake } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { GlobalPermission, PathPermission } from "@effuse/security-model";
import { expect, test } from "vitest";
import { ours, serverForTest } from "../support/clients.js";
import { asPrincipal, rawSession } from "../support/raw.js";
import * as rules from "./service-rules.js";

const { guarded, open, toClient, unsupported } = rules;
const [ACCESS_DENIED, UNSUPPORTED] = [103, 104];
const served = (name) => !unsupported.includes(name);
const everything = Object.keys({ ...GlobalPermission, ...PathPermission }).filter(
  (name) => !/^UNKNOWN/.test(name),
);

function grant(role, permissions) {
  const those = (scope) => permissions.filter((name) => name in scope).join(" ");
  return `set '${role}' permissions [${those(GlobalPermission)}]
    set '${role}' default path permissions [${those(PathPermission)}]`;
}

/** A session that calls any service by name, and notes what the server sends it. */
async function wireSession(server, principal) {
  const { socket, handshake } = await rawSession(server, `v=29&r=0${asPrincipal(principal)}`);
  const channel = new Channel({ send: (message) => socket.send(message), report: console.error });
  socket.on("message", (message: Buffer) => message.length > 1 && channel.receive(message));
  const heard = [];
  channel.onTopicMessage = () => heard.push("value");
  const answers = {
    authenticate: { kind: "abstain" },
    request: rules.request.value,
    requestForHandler: rules.request.value,
    missingTopic: true,
  };
  for (const name of [...toClient, "request", "message"]) {
    channel.serve(services[name], () => {
      if (name !== "systemPing") heard.push(name);
      return answers[name];
    });
  }
  const call = (service, body?): Promise<any> =>
    channel.request(service, body).catch(({ id, message }) => ({ failed: id, message }));
  const ask = (name, body?) => call(services[name], body);
  return { id: (decodeHandshake(handshake) as any).sessionId, heard, call, ask };
}

/** A caller whose permissions can be set, a target for it, and something of each kind that it could change. */
async function setScene() {
  const server = await serverForTest();
  const { security } = await server.connect(ours, "admin");
  await security.updateSecurityStore(`set roles for named sessions [] ${grant("ALL", everything)}`);
  await security.updateAuthenticationStore(`add principal 'caller' 'password' ['CALLER']
    add principal 'target' 'password' ['ALL'] add principal 'witness' 'password' ['ALL']`);
  const [caller, target, witness] = await Promise.all(
    ["caller", "target", "witness"].map((name) => wireSession(server, name)),
  );

  async function arrange(session, name, body) {
    const result = await session.ask(name, body);
    expect(result?.failed, result?.message).toBeUndefined();
    return result;
  }
  const series = { type: 16, properties: new Map([["TIME_SERIES_EVENT_VALUE_TYPE", "json"]]) };
  await arrange(witness, "addAndSetTopic", { ...rules.newTopic, path: "topic", value: Uint8Array.of(1) });
  if (served("appendEvent")) {
    await arrange(witness, "addTopic", { path: "series", specification: series });
    await arrange(witness, "appendEvent", { ...rules.event, value: Uint8Array.of(1) });
  }
  await arrange(target, "select", { selector: ">kept", scope: "" });
  const handled = { path: "handled", keys: [], listener: 1 };
  await arrange(target, "addRequestHandler", { ...handled, binding: bindingTo(services.requestForHandler) });
  await arrange(target, "addMessageHandler", { ...handled, binding: bindingTo(services.messageForHandler) });
  const { stream } = await arrange(witness, "openStream", rules.topic);

  async function state() {
    // These reach the caller only if it has become an authenticator or a handler.
    await witness.ask("changePrincipal", { ...open.changePrincipal, principal: "witness" });
    await witness.ask("request", { path: "spare", ...rules.request });
    await witness.ask("message", { path: "spare", ...rules.message });
    await witness.ask("select", { selector: ">spare", scope: "" });
    await witness.ask("unsubscribe", { selector: ">spare", scope: "" });
    const { sessions } = await witness.ask("fetchSessions", rules.allSessions);
    const answers = await Promise.all([
      witness.ask("getSecurityStore"),
      witness.ask("getAuthenticationStore"),
      witness.ask("getSelections", { sessionId: caller.id }),
      witness.ask("getSelections", { sessionId: target.id }),
      witness.ask("fetch", rules.allTopics),
      witness.ask("checkStream", { stream }),
      witness.ask("listLocks"),
      caller.ask("userPing"),
      sessions.length === 4 && target.ask("userPing"),
    ]);
    return { sessions, answers, heard: [[...caller.heard], [...target.heard]] };
  }
  const allow = (permissions) => security.updateSecurityStore(grant("CALLER", permissions));
  return { caller, target, state, allow };
}

test("every service of the table is guarded, open, or only the server's to call", () => {
  const names = [...new Set(guarded.map(({ name }) => name)), ...Object.keys(open), ...toClient];
  expect(names.sort()).toEqual(Object.keys(services).sort());
});

test.for(guarded.filter(({ name }) => served(name)))(
  "$name needs $needs",
  async ({ name, needs, body, refusal, visible }) => {
    const scene = await setScene();
    async function callWith(permissions) {
      await scene.allow(everything);
      const request = typeof body === "function" ? await body(scene) : body;
      await scene.allow(permissions);
      const before = await scene.state();
      return { before, answer: await scene.caller.ask(name, request) };
    }

    for (const missing of needs) {
      const { before, answer } = await callWith(everything.filter((permission) => permission !== missing));
      expect(answer).toEqual(refusal ?? { failed: ACCESS_DENIED, message: expect.stringContaining(missing) });
      expect(await scene.state()).toEqual(before);
    }

    // With no more than it needs, the same request works, and a change would not have gone unseen.
    const { before, answer } = await callWith(needs);
    expect(answer?.failed, answer?.message).toBeUndefined();
    if (visible) await expect.poll(scene.state).not.toEqual(before);
  },
);

test.for(Object.keys(open).filter(served))("%s needs nothing, and touches no other session", async (name) => {
  const { caller, state } = await setScene();
  const before = await state();
  const answer = await caller.ask(name, open[name]);
  expect(answer?.failed, answer?.message).toBeUndefined();
  expect(await state()).toEqual(before);
});

test("the server takes none of its own services from a client, nor those that it does not offer", async () => {
  const { caller, allow } = await setScene();
  await allow(everything);
  for (const name of [...toClient, ...unsupported]) {
    // The service is looked up before its body is read, so none is needed.
    const bodiless = { ...services[name], request: services.userPing.request };
    expect([name, (await caller.call(bodiless)).failed]).toEqual([name, UNSUPPORTED]);
  }
});
