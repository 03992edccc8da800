import { Reader } from "@effuse/wire";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hostByRoles, turns } from "./support.js";

const RIGHTS = ["REGISTER_HANDLER", "VIEW_SESSION", "ACQUIRE_LOCK"];
const asRight = (name) => (name === "ACQUIRE_LOCK" ? { permission: name, path: "a" } : name);

test("a registration lasts exactly as long as its rights, is disposed of once, and gives back its bytes", () => {
  const step = fc.oneof(
    fc.tuple(fc.constantFrom("register", "roles"), fc.subarray(RIGHTS)),
    fc.tuple(fc.constant("end"), fc.nat()),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps: any[]) => {
      const { session, setRoles } = hostByRoles().connect();
      const { held } = session.account;
      const made = [];
      let granted = [];
      for (const [action, argument] of steps) {
        if (action === "roles") {
          granted = argument;
          setRoles(granted.join(" "));
          for (const one of made) one.due ||= one.needs.some((name) => !granted.includes(name));
        } else if (action === "end" && made.length > 0) {
          const one = made[argument % made.length];
          one.due = true;
          one.registration.end();
        } else if (action === "register") {
          const one: any = { needs: argument, disposals: 0, due: false };
          const dispose = () => void one.disposals++;
          const register = () =>
            session.register({ name: "thing", permissions: argument.map(asRight), bytes: 100, dispose });
          if (argument.every((name) => granted.includes(name)))
            made.push(Object.assign(one, { registration: register() }));
          else expect(register).toThrow("which its thing needs");
        }
        expect(made.map(({ disposals }) => disposals)).toEqual(made.map(({ due }) => Number(due)));
      }
      setRoles("");
      session.close("ABORTED", "test");
      expect(made.filter(({ disposals }) => disposals !== 1)).toEqual([]);
      expect(session.account.held).toBe(held);
    }),
  );
});

test("the owner is told which permission it lost, in the conversation that it knows", () => {
  const { session, setRoles } = hostByRoles().connect("REGISTER_HANDLER");
  const sent = [];
  session.link.send = ({ body }) => sent.push(new Reader(body));
  session.register({ name: "handler", permissions: ["REGISTER_HANDLER"], listener: 7, dispose() {} });
  setRoles("");
  expect(sent.map((input) => [input.u8(), input.v64(), input.text(), input.v32()])).toEqual([
    [7, 7, "This session lacks REGISTER_HANDLER on this server, which its handler needs", 103],
  ]);
});

test("a session's own login ends only what shows it other sessions, and the next change ends the rest", () => {
  const { session, setRoles } = hostByRoles().connect("REGISTER_HANDLER VIEW_SESSION");
  const ended = [];
  for (const name of ["REGISTER_HANDLER", "VIEW_SESSION"] as const)
    session.register({ name, permissions: [name], dispose: () => void ended.push(name) });
  setRoles("", { ownLogin: true });
  expect(ended).toEqual(["VIEW_SESSION"]);
  session.refreshAccess();
  expect(ended).toEqual(["VIEW_SESSION", "REGISTER_HANDLER"]);
});

test("what a request would keep is refused past the limit, and a backlog past it ends the session", async () => {
  const { host, connect } = hostByRoles({ limits: { maxSessionBytes: 10_000 } });
  const { session } = connect();
  const { held } = session.account;
  const closings = [];
  host.events.add("closed", (_session, ...why) => closings.push(why));
  const large = new Map(session.properties).set("note", "x".repeat(10_000));
  expect(() => session.setProperties(large)).toThrow("maxSessionBytes is 10000");
  expect(() => session.register({ name: "thing", permissions: [], bytes: 10_000, dispose() {} })).toThrow(
    "no room",
  );
  expect([session.account.held, session.properties.has("note")]).toEqual([held, false]);

  expect(session.account.charge(10_000, "its backlog")).toBe(false);
  expect(closings).toEqual([]);
  await turns();
  expect(closings).toEqual([
    ["MESSAGE_QUEUE_LIMIT_REACHED", "This session has no room for its backlog; maxSessionBytes is 10000"],
  ]);
});

test("a full account does not stop a change of roles", () => {
  const { session, setRoles } = hostByRoles().connect("VIEW_SESSION");
  session.account.reserve(session.account.limit - session.account.held, "everything");
  setRoles("A_LONGER_ROLE_THAT_ALLOWS_NOTHING");
  expect(session.access.hasGlobal("VIEW_SESSION")).toBe(false);
});
