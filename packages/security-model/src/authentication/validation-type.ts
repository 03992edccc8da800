/** The kinds of check on a proposed property. As in the stock client, a number also gives its name. */
export const ValidationType = { 0: "REGEX", 1: "VALUES", REGEX: 0, VALUES: 1 } as const;
export type ValidationType = 0 | 1;
