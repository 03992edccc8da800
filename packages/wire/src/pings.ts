import { nothing } from "./codec/codecs.js";
import { service } from "./service.js";

// The two services that every session has, whatever its features.

export const systemPing = service(55, nothing);
export const userPing = service(56, nothing);
