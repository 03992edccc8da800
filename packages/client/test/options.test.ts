import fc from "fast-check";
import { expect, test } from "vitest";
import effuse, { connect } from "../src/index.js";
import { resolveOptions } from "../src/options.js";

const urlOf = (options) => {
  const { secure, host, port, path } = resolveOptions(options);
  return `${secure ? "wss" : "ws"}://${host}:${port}${path}`;
};

test.for([
  [{}, "wss://localhost:443/diffusion"],
  [{ port: 8080 }, "ws://localhost:8080/diffusion"],
  [{ port: "443" }, "wss://localhost:443/diffusion"],
  [{ secure: false }, "ws://localhost:80/diffusion"],
  [{ host: "a.example:81", path: "live/" }, "ws://a.example:81/live/diffusion"],
  [{ host: "::1", port: 1, path: "/x/diffusion/" }, "ws://[::1]:1/x/diffusion"],
  [{ host: "wss://a.example:8443/x" }, "wss://a.example:8443/x/diffusion"],
])("%j dials %s", ([options, url]) => {
  expect(urlOf(options)).toBe(url);
});

test("resolved options resolve to themselves", () => {
  const options = fc.record(
    {
      host: fc.domain(),
      port: fc.integer({ min: 1, max: 65_535 }),
      secure: fc.boolean(),
      path: fc.webPath(),
      reconnect: fc.oneof(fc.boolean(), fc.nat()),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      options,
      (given) => void expect(resolveOptions(resolveOptions(given))).toEqual(resolveOptions(given)),
    ),
  );
});

test.for([
  [{ port: "http" }, "port must be a number"],
  [{ host: "ws://ann:secret@a.example" }, /^(?!.*secret)host must be/],
  [{ transports: "XHR" }, "no long polling"],
  [{ principal: "a", credentials: 5 }, "Credentials are"],
])("%j is refused before dialling", async ([options, message]: any) => {
  await expect(connect(options)).rejects.toThrow(message);
});

test("the default export has the named ones", () => {
  expect(effuse.connect).toBe(connect);
});
