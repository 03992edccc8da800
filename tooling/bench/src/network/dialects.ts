import { encodeRequest, MessageType, Reader } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { clientFrame, LightSocket } from "./light-socket.js";
import type { Peer } from "./peers.js";

/** The least of a server's protocol that is needed to subscribe, to publish, and to count deliveries. */
export interface Dialect {
  /** Resolves once the subscriptions are in force. */
  subscribe(port: number, topics: readonly number[], delivered: () => void): Promise<LightSocket>;
  /** Connects a publisher, and makes the topics if the server needs that. */
  publisher(port: number, topics: readonly number[]): Promise<LightSocket>;
  /** The frame that publishes a value. */
  update(topic: number, value: string): Buffer;
}

const STRING_TOPIC = 17;

/** Sends requests, and resolves once all are answered. The session is resumable, as a real client's is. */
export function effuseSession(
  port: number,
  identity: string,
  requests: Uint8Array[],
  delivered: (bytes: number) => void,
): Promise<LightSocket> {
  const socket = new LightSocket(port, `/diffusion?ty=WB&v=29&ca=10&r=60000${identity}`);
  let unanswered = requests.length;
  return new Promise((resolve) => {
    socket.onMessage = (bytes, start, end) => {
      const type = bytes[start] & 0x7f;
      if (type === MessageType.topicValue || type === MessageType.topicDelta) delivered(end - start);
      else if (type === MessageType.response) --unanswered === 0 && resolve(socket);
      else if (type === MessageType.request) {
        const input = new Reader(bytes.subarray(start + 1, end));
        if (input.v32() === services.systemPing.id)
          socket.send(Uint8Array.of(MessageType.response, ...bytes.subarray(start + 2, end)));
      } else if (type === 0x23 && bytes[start + 2] === 100) {
        socket.tcp.write(Buffer.concat(requests.map((request) => clientFrame(request))));
        if (unanswered === 0) resolve(socket);
      } else throw new Error(`Effuse sent ${JSON.stringify(bytes.toString("latin1", start, end))}`);
    };
  });
}

const effuse: Dialect = {
  subscribe: (port, topics, delivered) =>
    effuseSession(
      port,
      "",
      topics.map((topic) =>
        encodeRequest(services.select, topic + 1, { selector: `>t/${topic}`, scope: "" }),
      ),
      delivered,
    ),
  publisher(port, topics) {
    const specification = { type: STRING_TOPIC, properties: new Map() };
    const adds = topics.map((topic) =>
      encodeRequest(services.addTopic, topic + 1, { path: `t/${topic}`, specification }),
    );
    return effuseSession(port, "&username=control&password=AQhwYXNzd29yZA%3D%3D", adds, () => {});
  },
  update(topic, text) {
    const value = Buffer.concat([Buffer.of(0x78, text.length), Buffer.from(text)]);
    // With a conversation id, so that the server acknowledges each update, as it does for a real client.
    return clientFrame(
      encodeRequest(services.setTopic, 1, {
        path: `t/${topic}`,
        type: STRING_TOPIC,
        value,
        constraint: { kind: "none" },
      }),
    );
  },
};

const socketIo: Dialect = {
  subscribe(port, topics, delivered) {
    const socket = new LightSocket(port, "/socket.io/?EIO=4&transport=websocket");
    return new Promise((resolve) => {
      socket.onMessage = (bytes, start, end) => {
        if (bytes[start] === 0x34 && bytes[start + 1] === 0x32) return delivered();
        const packet = bytes.toString("latin1", start, end);
        if (packet === "2") socket.send("3");
        else if (packet.startsWith("0")) socket.send("40");
        else if (packet.startsWith("40"))
          socket.send(`420${JSON.stringify(["join", topics.map((topic) => `t/${topic}`)])}`);
        else resolve(socket);
      };
    });
  },
  publisher: (port) => socketIo.subscribe(port, [], () => {}),
  update: (topic, value) => clientFrame(`42${JSON.stringify(["publish", `t/${topic}`, value])}`),
};

const bare: Dialect = {
  subscribe(port, topics, delivered) {
    const socket = new LightSocket(port, "/");
    socket.onOpen = () => socket.send(JSON.stringify(topics));
    return new Promise((resolve) => {
      socket.onMessage = () => {
        socket.onMessage = delivered;
        resolve(socket);
      };
    });
  },
  publisher: (port) => bare.subscribe(port, [], () => {}),
  update: (topic, value) =>
    clientFrame(Buffer.concat([Buffer.of(topic >> 8, topic & 255), Buffer.from(value)])),
};

const nats: Dialect = {
  subscribe(port, topics, delivered) {
    const socket = new LightSocket(port, "/");
    const subscriptions = topics.map((topic) => `SUB t.${topic} ${topic}\r\n`).join("");
    socket.onOpen = () =>
      socket.send(`CONNECT {"verbose":false,"echo":false}\r\n${subscriptions}PING\r\n`, true);
    // NATS is a stream of lines that pays no heed to frames. A delivery is a MSG line and then its value's.
    let line = "";
    let kind = 0;
    let inValue = false;
    return new Promise((resolve) => {
      socket.onMessage = (bytes, start, end) => {
        for (let offset = start; offset < end; ) {
          const found = bytes.indexOf(10, offset);
          const stop = found < 0 || found >= end ? end : found;
          kind ||= bytes[offset];
          if (!inValue && kind !== 0x4d) line += bytes.toString("latin1", offset, stop);
          offset = stop + 1;
          if (stop === end) break;
          if (inValue) delivered();
          else if (line === "PING\r") socket.send("PONG\r\n", true);
          else if (line === "PONG\r") resolve(socket);
          else if (line.startsWith("-ERR")) throw new Error(`NATS sent ${line}`);
          inValue = !inValue && kind === 0x4d;
          line = "";
          kind = 0;
        }
      };
    });
  },
  publisher: (port) => nats.subscribe(port, [], () => {}),
  update: (topic, value) => clientFrame(`PUB t.${topic} ${value.length}\r\n${value}\r\n`, true),
};

export const dialects: Record<Peer, Dialect> = {
  Effuse: effuse,
  "Socket.IO": socketIo,
  ws: bare,
  limit: bare,
  NATS: nats,
};
