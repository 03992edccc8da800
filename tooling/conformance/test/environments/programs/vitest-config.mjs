// The built packages are loaded by Node, as installed ones are.
export default { test: { include: ["under-vitest.mjs"], server: { deps: { external: [/\/dist\//] } } } };
