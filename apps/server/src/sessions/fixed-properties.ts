import type { Host } from "@effuse/host";
import type { Applicant } from "@effuse/transport-ws/server";

const CLIENT_TYPES = new Map(
  Object.entries({ WB: "JAVASCRIPT_BROWSER", B: "JAVASCRIPT_BROWSER", WJ: "JAVA", WN: "DOTNET" }),
);

/** The properties that the server gives a session before it is authenticated. */
export function fixedProperties(
  host: Host,
  sessionId: string,
  { hello, address }: Applicant,
): Map<string, string> {
  return new Map([
    ["$SessionId", sessionId],
    ["$Principal", hello.principal],
    ["$ClientType", CLIENT_TYPES.get(hello.clientType) ?? "OTHER"],
    ["$Transport", "WEBSOCKET"],
    ["$ClientIP", address],
    ["$Connector", "default"],
    ["$ServerName", host.name],
    ["$Country", ""],
    ["$Language", ""],
    ["$Latitude", "NaN"],
    ["$Longitude", "NaN"],
    ["$StartTime", String(host.clock.now())],
    ["$Environment", hello.proposed.get("$Environment") ?? "UNKNOWN"],
  ]);
}
