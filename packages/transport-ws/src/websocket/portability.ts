/**
 * Whether to use `ws` instead of our own socket code. Ours is faster, but needs the raw socket after an upgrade,
 * which not every runtime that imitates Node hands over. `EFFUSE_SOCKETS` overrides `byDefault`.
 */
export function usesPortableSockets(byDefault: boolean): boolean {
  const choice = process.env.EFFUSE_SOCKETS;
  return choice === "portable" || (choice !== "fast" && byDefault);
}

export const isNodeItself = !process.versions.bun && !process.versions.deno;
