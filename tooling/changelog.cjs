// How changesets words a changelog: what is different for users, without commit ids.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, "\n  ")}`,
  getDependencyReleaseLine: async (_changesets, updated) =>
    updated.length > 0
      ? `- Needs ${updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).join(", ")}.`
      : "",
};
