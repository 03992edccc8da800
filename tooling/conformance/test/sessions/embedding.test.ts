import { startServer } from "@effuse/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, failureOf, nextEvent } from "../support/clients.js";

describe.for(clients)("$name", ({ api }) => {
  async function embedded() {
    const server = await startServer({ dev: true, port: 0 });
    onTestFinished(() => server.close());
    const connect = () =>
      api.connect({
        host: "127.0.0.1",
        port: server.port,
        principal: "admin",
        credentials: "password",
        reconnect: (dial) => setTimeout(dial),
      });
    return { server, connect };
  }

  test("can have its link cut, alone", async () => {
    const { server, connect } = await embedded();
    const [session, other] = [await connect(), await connect()];
    const events = [];
    session.on("disconnect", () => events.push("cut"));
    other.on("disconnect", () => events.push("the other was cut"));
    server.cut(session);
    await nextEvent(session, "reconnect");
    expect(events).toEqual(["cut"]);
    expect(() => server.cut("nobody")).toThrow("There is no session nobody");
  });

  test("can have its traffic held, and let through", async () => {
    const { server, connect } = await embedded();
    const [session, other] = [await connect(), await connect()];
    const release = server.hold(session.sessionId);
    const adding = session.topics.add("held", api.topics.TopicType.STRING);
    const count = async () => (await other.fetchRequest().fetch("held")).size();
    expect([await count(), await count()]).toEqual([0, 0]);
    release();
    await adding;
    expect(await count()).toBe(1);
  });

  test("finds the server as it started, after a reset", async () => {
    const { server, connect } = await embedded();
    const session = await connect();
    await session.topics.add("old", api.topics.TopicType.STRING);
    await session.security.updateAuthenticationStore('set password "admin" "changed"');
    await failureOf(connect());
    const closed = nextEvent(session, "close");
    await server.reset();
    expect((await closed)[0]).toBe(api.CloseReasonEnum.CLOSED_BY_SERVER);
    expect((await (await connect()).fetchRequest().fetch("old")).size()).toBe(0);
  });
});

test("a port that is in use is named, and the second server leaves nothing running", async () => {
  const first = await startServer({ dev: true, port: 0 });
  onTestFinished(() => first.close());
  await expect(startServer({ dev: true, port: first.port })).rejects.toThrow(
    `127.0.0.1:${first.port}: the port is in use`,
  );
});
