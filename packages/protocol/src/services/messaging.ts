import { bytes, enumeration, list, struct, text, u8, v32, v64, variant } from "../wire/codecs.js";
import { sessionId } from "../wire/session-id.js";
import { service } from "./service.js";
import { binding, counted, filter, keys, listener, path, properties, selected } from "./shapes.js";

/** A data type's name and a value of that type. The server relays both unread. */
const value = struct({ type: text, data: bytes });

const addHandler = struct({ binding, path, keys, listener });
const removeHandler = struct({ binding, path, keys });
const outcome = variant({ response: [0, { value }], error: [1, { id: v32, text }] });

const content = struct({ encoding: u8, data: bytes });
const options = struct({ priority: enumeration({ default: 0, high: 1, low: 2 }), headers: list(text) });

export const messagingServices = {
  addRequestHandler: service(97, addHandler),
  removeRequestHandler: service(98, removeHandler),
  /** From a client, to a path's handler. From the server, to the client's request stream. */
  request: service(85, struct({ path, value }), value),
  requestForHandler: service(88, struct({ listener, sender: sessionId, path, properties, value }), value),
  requestToSession: service(86, struct({ sessionId, path, value }), value),
  requestToFilter: service(102, struct({ listener, filter, path, value }), selected),
  filterResponse: service(103, struct({ listener, from: sessionId, outcome })),

  addMessageHandler: service(63, addHandler),
  removeMessageHandler: service(64, removeHandler),
  /** From a client, to a path's handler. From the server, to the client's listeners. */
  message: service(6, struct({ path, content, options })),
  messageForHandler: service(62, struct({ path, content, sender: sessionId, options, properties, listener })),
  messageToSession: service(28, struct({ path, content, sessionId, options, unused: v64 })),
  messageToFilter: service(29, struct({ filter, path, content, options, unused: v64 }), counted),
};
