/** The stock client's name for a promise. */
export type Result<Value> = Promise<Value>;
