const DetailType = { SUMMARY: 0, LOCATION: 1, CONNECTOR_NAME: 2, SERVER_NAME: 3 } as const;
const ClientType = {
  JAVASCRIPT_BROWSER: 0,
  ANDROID: 3,
  IOS: 4,
  JAVA: 8,
  DOTNET: 9,
  C: 10,
  OTHER: 12,
} as const;
const TransportType = { WEBSOCKET: 0, HTTP_LONG_POLL: 1, OTHER: 7 } as const;
const AddressType = { GLOBAL: 1, LOCAL: 2, LOOPBACK: 3, UNKNOWN: 4 } as const;

/** The constants that {@link SessionDetails} uses. */
export const sessionDetailEnums = { DetailType, ClientType, TransportType, AddressType } as const;

/** @inline */
type ValueOf<Constants> = Constants[keyof Constants];

/**
 * A part of {@link SessionDetails} that a handler can ask for.
 *
 * @useDeclaredType
 */
export type DetailType = ValueOf<typeof DetailType>;

/** What an {@link AuthenticationHandler} is told of a session. Only the parts that it asked for are there. */
export interface SessionDetails {
  readonly available: DetailType[];
  readonly summary?: {
    readonly principal: string;
    readonly clientType: ValueOf<typeof ClientType>;
    readonly transportType: ValueOf<typeof TransportType>;
  };
  readonly location?: {
    readonly address: string;
    /** The address again, as is `resolved`: the server looks up no names. */
    readonly hostname: string;
    readonly resolved: string;
    readonly type: ValueOf<typeof AddressType>;
    readonly details: { readonly country: string; readonly language: string };
    readonly coordinates: { readonly latitude: number; readonly longitude: number };
  };
  readonly connector?: string;
  readonly server?: string;
}

function addressType(address: string): ValueOf<typeof AddressType> {
  if (/^(127\.|::1$)/.test(address)) return AddressType.LOOPBACK;
  if (/^(10\.|172\.(1[6-9]|2\d|3[01])\.|192\.168\.|169\.254\.|f([cd].|e[89ab]).:)/i.test(address))
    return AddressType.LOCAL;
  return /^[\d.]+$|:/.test(address) ? AddressType.GLOBAL : AddressType.UNKNOWN;
}

function named<Constants extends { OTHER: number }>(constants: Constants, name: string): ValueOf<Constants> {
  return constants[(Object.hasOwn(constants, name) ? name : "OTHER") as keyof Constants];
}

/** The details that were asked for, made from a session's fixed properties. */
export function detailsOf(properties: Record<string, string>, wanted: readonly DetailType[]): SessionDetails {
  const address = properties.$ClientIP;
  // In the order of DetailType.
  const parts: Partial<SessionDetails>[] = [
    {
      summary: {
        principal: properties.$Principal,
        clientType: named(ClientType, properties.$ClientType),
        transportType: named(TransportType, properties.$Transport),
      },
    },
    {
      location: {
        address,
        hostname: address,
        resolved: address,
        type: addressType(address),
        details: { country: properties.$Country, language: properties.$Language },
        coordinates: { latitude: Number(properties.$Latitude), longitude: Number(properties.$Longitude) },
      },
    },
    { connector: properties.$Connector },
    { server: properties.$ServerName },
  ];
  return Object.assign({ available: [...wanted] }, ...wanted.map((type) => parts[type]));
}
