/** @module @effuse/classic-compat/protobufjs */

// Being an entry gives this a chunk of its own, so bundlers leave protobufjs out unless something needs it.

import library from "protobufjs";
import "protobufjs/ext/descriptor.js";

/** The protobufjs that this package uses, with descriptors enabled. */
export const protobuf: typeof library = library;
