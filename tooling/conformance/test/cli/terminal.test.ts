import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { ours } from "../support/clients.js";
import { CLI, commandForTest } from "./support.js";

const NASTY = "x\u001b[2J\u009b\u007f\u202e\u2066\r\u0007";
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

test("no control character gets out, from values, keys, paths, names or errors", async () => {
  const { server, run } = await commandForTest({
    authenticators: { "after-system-handler": () => ({ action: "allow" }) },
  });
  const { datatypes, TopicType, RejectedRequestError } = ours.api;
  const admin = await server.connect(ours, "admin");
  await server.connect(ours, NASTY);
  await admin.topicUpdate.set(
    `t/${NASTY}`,
    datatypes.json(),
    { [NASTY]: NASTY },
    { specification: TopicType.JSON },
  );
  await admin.topicUpdate.set("text", datatypes.string(), NASTY, { specification: TopicType.STRING });
  await admin.messages.addRequestHandler("no", () => Promise.reject(new RejectedRequestError(NASTY)));
  const { security } = admin;
  await security.updateSecurityStore(
    security.securityScriptBuilder().setGlobalPermissions(`${NASTY}\nfake`, ["VIEW_SERVER"]).build(),
  );
  await security.updateAuthenticationStore(
    security
      .authenticationScriptBuilder()
      .addPrincipal(`${NASTY}2`, "x", [`${NASTY}\nfake`])
      .build(),
  );

  for (const args of [
    ["get", "text"],
    ["get", "?t/"],
    ["watch", "?t/", "--count", "1", "--json"],
    ["set", NASTY, "1"],
    ["request", "no"],
    ["sessions"],
    ["sessions", "--json"],
    ["security", "show"],
    ["security", "explain", "VIEW_SERVER", "--for", `${NASTY}2`],
    [NASTY],
  ]) {
    const { out, err } = await run(args);
    expect(out + err, args[0]).toContain("\\u009b");
    expect(out + err, args[0]).not.toMatch(UNSAFE);
    expect(out, args[0]).not.toMatch(/^fake/m);
  }
  expect(JSON.parse((await run(["get", "text", "--json"])).out).value).toBe(NASTY);
});

const hasScript = /util-linux/.test(String(spawnSync("script", ["--version"]).stdout));

describe.skipIf(!hasScript)("on a terminal, made by util-linux's script", () => {
  function terminal(line: string, env) {
    const command = line.replaceAll("effuse", `"${process.execPath}" "${CLI}"`);
    const child = spawn("script", ["-qec", command, "/dev/null"], {
      env: { ...env, EFFUSE_PASSWORD: undefined },
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    let screen = "";
    child.stdout.on("data", (text) => (screen += text));
    const closed = once(child, "close");
    return {
      async answer(prompt, keys) {
        await expect.poll(() => screen).toContain(prompt);
        child.stdin.write(keys);
      },
      result: async () => [(await closed)[0], screen.replaceAll("\r", "")],
    };
  }

  test.for([
    ["an argument", "effuse set a hello"],
    ["a pipe", "echo hello | effuse set a"],
    ["typed in", "effuse set a -"],
  ])("the password is asked for and not echoed, when the value is %s", async ([how, line]) => {
    const { env, output } = await commandForTest();
    const session = terminal(line, env);
    if (how === "typed in") await session.answer("Ctrl-D", "hello\n\u0004");
    await session.answer("Password for admin: ", "passworx\u007fd\r");
    expect(await session.result()).toEqual([
      0,
      expect.stringMatching(/Password for admin: \nadded a \(string\)\n$/),
    ]);
    expect(await output(["get", "a"])).toBe("hello\n");
  });

  test("Ctrl-C ends the prompt", async () => {
    const session = terminal("effuse sessions", (await commandForTest()).env);
    await session.answer("Password", "abc\u0003");
    expect((await session.result())[0]).toBe(130);
  });

  test("JSON is indented, and --raw is refused", async () => {
    const { env, output } = await commandForTest();
    await output(["set", "a", '{"x":1}']);
    await output(["set", "b", NASTY]);
    const session = terminal("effuse get a; effuse get b --raw", { ...env, EFFUSE_PRINCIPAL: "" });
    expect(await session.result()).toEqual([
      2,
      expect.stringMatching(/^{\n {2}"x": 1\n}\neffuse: --raw does not/),
    ]);
  });
});
