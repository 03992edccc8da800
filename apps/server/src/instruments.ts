import type { Socket } from "node:net";
import type { Connection } from "@effuse/transport-ws/server";
import type { Clock } from "@effuse/wire";

/** Where the test kit reaches into a server. */
export interface Instruments<Core> {
  /** Times pings and resumption, in place of the server's clock. */
  readonly linkClock: Clock;
  /** Is given each core once it has started, and before any client. */
  prepare(core: Core): Promise<void>;
  /** Sees each new socket, and may destroy it. */
  opened(socket: Socket): void;
  /** Gives the connection that the server is to use. */
  wrap(connection: Connection): Connection;
  /** Whether a new client may go on to authentication. */
  admits(): boolean;
}
