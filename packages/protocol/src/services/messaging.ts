import {
  bytes,
  enumeration,
  limitedText,
  list,
  service,
  sessionId,
  struct,
  text,
  u8,
  v32,
  v64,
  variant,
} from "@effuse/wire";
import { binding, counted, filter, keys, listener, path, properties, selected } from "./shapes.js";

/** A data type's name and a value of that type. The server relays both unread. */
const value = struct({ type: limitedText("data type's name", "maxPathBytes"), data: bytes });

const addHandler = struct({ binding, path, keys, listener });
const removeHandler = struct({ binding, path, keys });
const outcome = variant({ response: [0, { value }], error: [1, { id: v32, text }] });

const content = struct({ encoding: u8, data: bytes });
const options = struct({ priority: enumeration({ default: 0, high: 1, low: 2 }), headers: list(text) });

export const addRequestHandler = service(97, addHandler);
export const removeRequestHandler = service(98, removeHandler);
/** From a client, to a path's handler. From the server, to the client's request stream. */
export const request = service(85, struct({ path, value }), value);
export const requestForHandler = service(
  88,
  struct({ listener, sender: sessionId, path, properties, value }),
  value,
);
export const requestToSession = service(86, struct({ sessionId, path, value }), value);
export const requestToFilter = service(102, struct({ listener, filter, path, value }), selected);
export const filterResponse = service(103, struct({ listener, from: sessionId, outcome }));

export const addMessageHandler = service(63, addHandler);
export const removeMessageHandler = service(64, removeHandler);
/** From a client, to a path's handler. From the server, to the client's listeners. */
export const message = service(6, struct({ path, content, options }));
export const messageForHandler = service(
  62,
  struct({ path, content, sender: sessionId, options, properties, listener }),
);
export const messageToSession = service(28, struct({ path, content, sessionId, options, unused: v64 }));
export const messageToFilter = service(29, struct({ filter, path, content, options, unused: v64 }), counted);
