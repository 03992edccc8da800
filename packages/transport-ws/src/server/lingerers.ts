import type { Connection } from "./connection.js";

const ignore = (): void => {};

/** The connections that were refused, or whose session has ended, and that the other end has not closed yet. */
export class Lingerers {
  private readonly connections = new Set<Connection>();

  /** `room` says how many there may be at present. */
  constructor(private readonly room: () => number) {}

  /** Closes a connection, and keeps count of it until it has gone. */
  end(connection: Connection, detail: string, code: number): void {
    this.trim(this.room() - 1);
    this.connections.add(connection);
    const lost = (): void => void this.connections.delete(connection);
    connection.listener = { received: ignore, drained: ignore, violated: ignore, lost };
    connection.end(detail, code);
  }

  /** Drops the oldest until `most` are left. They have had longest to read why, and must not keep new clients out. */
  trim(most = this.room()): void {
    for (const connection of this.connections) {
      if (this.connections.size <= most) return;
      this.connections.delete(connection);
      connection.destroy();
    }
  }
}
