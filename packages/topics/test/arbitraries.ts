import fc from "fast-check";

// "a\0" and "a-" sort on either side of "a/" in plain string order, and after it in path order.
export const path = fc
  .array(fc.constantFrom("a", "b", "a-", "a\0"), { minLength: 1, maxLength: 3 })
  .map((segments) => segments.join("/"));

const qualifier = fc.constantFrom("", "/", "//");
const pattern = fc
  .array(fc.constantFrom("a", "b", ".*", "a.*"), { minLength: 1, maxLength: 3 })
  .map((segments) => segments.join("/"));
const member = fc.oneof(
  path.map((text) => `>${text}`),
  fc.tuple(fc.constantFrom("?", "?", "*"), pattern, qualifier).map((parts) => parts.join("")),
);

export const selector = fc.oneof(
  { weight: 4, arbitrary: member },
  {
    weight: 1,
    arbitrary: fc.array(member, { minLength: 2, maxLength: 3 }).map((members) => `#${members.join("////")}`),
  },
);

export const scope = fc.constantFrom("", "", "other");
