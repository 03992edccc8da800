import { oneOf, type Setting } from "../options/setting.js";

/** The options of {@link startServer} that concern security. */
export interface SecurityOptions {
  /** How a new security store reads path permissions. `nearest` by default. */
  pathRule?: "nearest" | "per-role";
}

export const securitySettings: Record<string, Setting> = {
  pathRule: { kind: oneOf("nearest", "per-role"), help: "how a new security store reads path permissions" },
};

/** The options that only code can give. */
export const securityObjectOptions: string[] = [];
