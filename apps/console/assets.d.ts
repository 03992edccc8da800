/** The text of each of the page's files, by name. */
export const assets: Readonly<Record<string, string>>;
