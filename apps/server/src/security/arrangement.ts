import { AuthenticationStore, type PasswordHasher, PathPermission } from "@effuse/security-model";
import { quote } from "@effuse/selectors";
import { type Cost, makeHash } from "./scrypt.js";
import type { Stores } from "./stores.js";

/** Someone who may sign in to a test server. */
export interface TestPrincipal {
  /** `password` by default. */
  readonly password?: string;
  /** Beside those that every named session has, which is `CLIENT` in the built-in store. */
  readonly roles?: readonly string[];
}

/** What a test adds to the security stores. */
export interface Arrangement {
  readonly principals: ReadonlyMap<string, Required<TestPrincipal>>;
  readonly script: string | undefined;
}

// A test's password is in its source, so a full hash would only slow each start. The least cost is that of `--dev`.
const TEST_COST: Cost = { ln: 2, p: 1 };

/** A principal takes the place of any with its name. */
export async function arrange(
  { security, authentication }: Stores,
  hasher: PasswordHasher,
  { principals, script }: Arrangement,
): Promise<void> {
  if (script !== undefined) await security.replace(security.value.apply(script));
  if (principals.size === 0) return;
  const commands = [String(authentication.value)];
  for (const [name, { password, roles }] of principals) {
    if (authentication.value.hashOf(name) !== undefined) commands.push(`remove principal ${quote(name)}`);
    const hash = await makeHash(password, TEST_COST);
    commands.push(
      `add principal ${quote(name)} encrypted ${quote(hash)} [${roles.map((role) => quote(role)).join(" ")}]`,
    );
  }
  await authentication.replace(await AuthenticationStore.load(commands.join("\n"), hasher));
}

export function rolesThatModifyTopics({ security }: Stores): string[] {
  return security.value
    .configuration()
    .roles.filter((role) =>
      [role.default, ...Object.values(role.topic)].flat().includes(PathPermission.MODIFY_TOPIC),
    )
    .map(({ name }) => name);
}
