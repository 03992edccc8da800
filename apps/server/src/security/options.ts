import type { Authenticate } from "@effuse/security-model";
import { ConfigurationError } from "../options/config-error.js";
import { oneOf, onOff, path, type Setting, text, texts } from "../options/setting.js";

/** The options of {@link startServer} that concern security. */
export interface SecurityOptions {
  /** A script file that fills the security store, if that is empty. */
  securityStore?: string;
  /** A script file that fills the authentication store, if that is empty. Its passwords are replaced by hashes. */
  authStore?: string;
  /** Lets `securityStore` and `authStore` replace what the stores hold. */
  replaceStores?: boolean;
  /** Gives this principal a new password at the start, as a first start does `admin`, and changes nothing else. */
  resetPassword?: string;
  /** How a new security store reads path permissions. `nearest` by default. */
  pathRule?: "nearest" | "per-role";
  /**
   * The names of the authentication handlers, in the order in which they are asked.
   * By default `before-system-handler`, `system-handler` and `after-system-handler`.
   */
  authChain?: readonly string[];
  /** Authenticators in this process, each under a name that is in `authChain`. */
  authenticators?: Readonly<Record<string, Authenticate>>;
  /** The password that a first start gives `admin`, and `resetPassword` its principal. By default `EFFUSE_ADMIN_PASSWORD`, or else a random one. */
  adminPassword?: string;
}

/** The name in the chain that stands for the authentication store. */
export const SYSTEM_HANDLER = "system-handler";

const DEFAULT_CHAIN = ["before-system-handler", SYSTEM_HANDLER, "after-system-handler"];

export const securitySettings: Record<string, Setting> = {
  securityStore: { kind: path("FILE"), help: "a script of roles and permissions, to fill an empty store" },
  authStore: { kind: path("FILE"), help: "a script of principals, to fill an empty store" },
  replaceStores: { kind: onOff, help: "let the store files replace what is already stored" },
  resetPassword: { kind: text("PRINCIPAL"), help: "give this principal a new password, and show it" },
  pathRule: { kind: oneOf("nearest", "per-role"), help: "how a new security store reads path permissions" },
  authChain: {
    kind: texts("NAME,..."),
    default: DEFAULT_CHAIN,
    help: "the authentication handlers, in order",
  },
};

/** The options that only code can give. A password must not be a flag, which any user of the machine can see. */
export const securityObjectOptions: string[] = ["authenticators", "adminPassword"];

function demand(holds: unknown, otherwise: string): void {
  if (!holds) throw new ConfigurationError(otherwise);
}

/** Checks what the kinds of the settings cannot. */
export function checkSecurityOptions(options: SecurityOptions): void {
  const { authChain = [], authenticators = {}, adminPassword } = options;
  demand(authChain.length > 0, "--auth-chain needs a handler, or nobody could connect");
  demand(new Set(authChain).size === authChain.length, "--auth-chain names a handler twice");
  demand(
    !options.replaceStores || options.securityStore || options.authStore,
    "--replace-stores needs --security-store or --auth-store",
  );
  demand(
    adminPassword === undefined || (typeof adminPassword === "string" && adminPassword !== ""),
    'The option "adminPassword" must be text that is not empty',
  );
  // A lone function or a Map has no entries, and would leave the server open without a word.
  demand(
    Object.prototype.toString.call(authenticators) === "[object Object]",
    'The option "authenticators" must be an object that has a function for each handler name',
  );
  for (const [name, authenticator] of Object.entries(authenticators)) {
    const label = `The authenticator ${JSON.stringify(name)}`;
    demand(typeof authenticator === "function", `${label} must be a function`);
    demand(name !== SYSTEM_HANDLER, `${label} needs another name: that one is the authentication store's`);
    demand(authChain.includes(name), `${label} is not in authChain, which is ${authChain.join(", ")}`);
  }
}
