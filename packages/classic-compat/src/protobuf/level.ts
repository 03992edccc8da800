/** What all topic details share. */
export const TopicDetails = {
  /** How much details hold: the type alone, the schema too, or the attributes as well. */
  Level: { BASIC: "BASIC", SCHEMA: "SCHEMA", FULL: "FULL" },
} as const;
