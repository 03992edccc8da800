import { connectInMemory, Host } from "@effuse/protocol/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toProperties } from "../src/security/authenticators.js";
import { Security } from "../src/security/security.js";
import { detailsOf, sessionDetailEnums } from "../src/security/session-details.js";

const { AddressType, ClientType, DetailType, TransportType } = sessionDetailEnums;
const session = {
  $Principal: "ann",
  $ClientType: "IOS",
  $Transport: "TCP",
  $ClientIP: "192.0.2.1",
  $Country: "GB",
  $Language: "en",
  $Latitude: "51.5",
  $Longitude: "NaN",
  $Connector: "default",
  $ServerName: "one",
};

test("details are made from the fixed properties", () => {
  expect(detailsOf(session, Object.values(DetailType))).toEqual({
    available: [0, 1, 2, 3],
    summary: { principal: "ann", clientType: ClientType.IOS, transportType: TransportType.OTHER },
    location: {
      address: "192.0.2.1",
      hostname: "192.0.2.1",
      resolved: "192.0.2.1",
      type: AddressType.GLOBAL,
      details: { country: "GB", language: "en" },
      coordinates: { latitude: 51.5, longitude: Number.NaN },
    },
    connector: "default",
    server: "one",
  });
  expect(detailsOf(session, [])).toEqual({ available: [] });
});

test.for(
  Object.entries({
    LOOPBACK: ["127.0.0.1", "::1"],
    LOCAL: ["10.1.2.3", "172.16.0.1", "172.31.0.1", "192.168.0.1", "fd00::1", "fe80::1"],
    GLOBAL: ["172.32.0.1", "100.1.1.1", "2001:db8::1", "fd::1"],
    UNKNOWN: [""],
  }),
)("%s addresses are recognised", ([name, addresses]) => {
  for (const $ClientIP of addresses)
    expect(detailsOf({ ...session, $ClientIP }, [DetailType.LOCATION]).location.type).toBe(AddressType[name]);
});

test("properties are the same from an object or a Map, and null leaves one out", () => {
  const key = fc.oneof(fc.constant("__proto__"), fc.string());
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(key, fc.option(fc.string())), { selector: ([name]) => name }),
      (entries) => {
        const expected = new Map(entries.filter(([, value]) => value !== null));
        expect(toProperties(Object.fromEntries(entries))).toEqual(expected);
        expect(toProperties(new Map(entries))).toEqual(expected);
      },
    ),
  );
});

test("a bad argument is refused before anything is sent", async () => {
  const security: any = new Security(connectInMemory(new Host()).channel, "");
  const calls = [
    () => security.reauthenticate(undefined, "password"),
    () => security.reauthenticate("ann", 7),
    () => security.reauthenticate("ann", "password", "Desk"),
    () => security.revokeAuthentication("all"),
    () => security.getPathPermissions(),
    () => security.updateSecurityStore(security.securityScriptBuilder()),
    () => security.setAuthenticator("name", {}),
    async () => security.setAuthenticationHandler("name", [4], { onAuthenticate() {} }),
    async () => security.setAuthenticationHandler("name", []),
  ];
  for (const call of calls) await expect(call()).rejects.toMatchObject({ code: "ILLEGAL_ARGUMENT" });
});
