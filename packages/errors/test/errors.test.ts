import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as errors from "../src/index.js";

test("any number and text from a peer survive as id and reason", () => {
  const id = fc.oneof(fc.constantFrom(...Object.values(errors.wireIds)), fc.nat());
  fc.assert(
    fc.property(id, fc.string(), (id, text) => {
      const error = errors.errorFromWire(id, text);
      expect(error).toBeInstanceOf(Error);
      expect(error).toMatchObject({ id, reason: text, message: text });
    }),
  );
});

test("a known number gives its own class and no other", () => {
  const error = errors.errorFromWire(9003, "no");
  expect(error).toBeInstanceOf(errors.RejectedRequestError);
  expect(error).not.toBeInstanceOf(errors.AccessDeniedError);
  expect(error.getType()).toBe("rejected_request_error");
});

test("a constant is one object in every copy of the package", async () => {
  const first = errors.sharedConstant("test", {});
  vi.resetModules();
  const copy = await import("../src/index.js");
  expect(copy.sharedConstant("test", {})).toBe(first);
  expect(copy.sharedConstant("other test", {})).not.toBe(first);
});

test("an error from another copy of the package is recognised", async () => {
  vi.resetModules();
  const copy = await import("../src/index.js");
  expect(copy.InvalidDataError).not.toBe(errors.InvalidDataError);
  expect(new copy.InvalidDataError("x")).toBeInstanceOf(errors.InvalidDataError);
  expect(new copy.InvalidDataError("x")).toBeInstanceOf(errors.EffuseError);
});

test("a user's subclass does not match its parent's instances", () => {
  class Mine extends errors.InvalidDataError {}
  expect(new errors.InvalidDataError("x")).not.toBeInstanceOf(Mine);
  expect(new Mine("x")).toBeInstanceOf(Mine);
});

test("reports read like the stock client's array", () => {
  const report = { message: "expected a string", line: 2, column: 7 };
  const error = new errors.InvalidFilterError([report]);
  expect([error.length, error[0], [...error]]).toEqual([1, report, [report]]);
  expect(error.message).toBe("Invalid session filter: line 2, column 7: expected a string");
});
