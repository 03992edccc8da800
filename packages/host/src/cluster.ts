import { brand, NoSuchSessionError } from "@effuse/errors";
import { andThen, type Eventually } from "@effuse/wire";

/**
 * Work that any node can ask of another. Requests and results are plain data: text, numbers, booleans, bytes,
 * arrays, plain objects and Maps. An EffuseError that it throws reaches the caller with its id and text.
 * Calls from one node to another start in the order made.
 */
export interface Operation<Request, Result> {
  /** Fails with a NoSuchSessionError if the node is not there, or is lost before it answers. */
  at(nodeId: string, request: Request): Eventually<Result>;
  /** Runs on every live node, this one included. A node that is lost meanwhile is left out. */
  everywhere(request: Request): Eventually<Result[]>;
}

/**
 * Entries that every node sees, and that last as long as the node that put them. Keys are the putter's own.
 * A change is seen on this node at once. If it fails because the others cannot be reached, they get it later.
 */
export interface Directory<T> {
  /** Finishes once every live node has seen it. */
  put(key: string, value: T): Eventually<void>;
  delete(key: string): Eventually<void>;
}

/** The servers that act as one. Features are written against this, so one server is just the smallest case. */
export interface Cluster {
  /** 16 hex digits, new at each start. It is the first half of the ids of this node's sessions. */
  readonly nodeId: string;
  /**
   * Declares an operation. Every node declares the same ones, before it opens.
   *
   * While nodes cannot reach each other, a call to another fails promptly. A `patient` one waits instead, and is
   * delivered when they can: that suits news which must not be lost, and which no client is waiting for.
   */
  operation<Request, Result>(
    name: string,
    run: (request: Request) => Eventually<Result>,
    options?: { patient?: boolean },
  ): Operation<Request, Result>;
  /** Declares a directory. `changed` hears of every entry, this node's too; `undefined` is a removal. */
  directory<T>(name: string, changed: (key: string, value: T | undefined) => void): Directory<T>;
  isAlive(nodeId: string): boolean;
  onNodeLost(listener: (nodeId: string) => void): void;
}

/** The node that holds a session. */
export function nodeOf(sessionId: string): string {
  return sessionId.slice(0, 16);
}

/** 16 random hex digits: half of a session id. */
export function randomHalfId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(16).padStart(16, "0");
}

/** A cluster of one, in which every operation is a direct call. */
export class SingleNode implements Cluster {
  static {
    brand(SingleNode, "SingleNode");
  }

  readonly nodeId = randomHalfId();

  operation<Request, Result>(
    _name: string,
    run: (request: Request) => Eventually<Result>,
  ): Operation<Request, Result> {
    return {
      at: (nodeId, request) => {
        if (!this.isAlive(nodeId)) throw new NoSuchSessionError("There is no such session");
        return run(request);
      },
      everywhere: (request) => andThen(run(request), (result) => [result]),
    };
  }

  directory<T>(_name: string, changed: (key: string, value: T | undefined) => void): Directory<T> {
    return { put: changed, delete: (key) => changed(key, undefined) };
  }

  isAlive(nodeId: string): boolean {
    return nodeId === this.nodeId;
  }

  onNodeLost(): void {}
}
