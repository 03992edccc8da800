/** The byte between two records. */
export const RECORD_DELIMITER = 1;
/** The byte between two fields. */
export const FIELD_DELIMITER = 2;
/** The byte that, in a record delta, stands for a field that became empty. */
export const EMPTY_FIELD = 3;
/** The byte that, as the whole content, stands for one record with no fields. */
export const RECORD_MU = 4;
/** The byte that, as a whole record, stands for one empty field. */
export const FIELD_MU = 5;
/** The byte reserved for separating the items of a list inside a field. The codec treats it as text. */
export const LIST_DELIMITER = 6;

/** {@link RECORD_DELIMITER} as text. */
export const RECORD_DELIMITER_STRING = "\x01";
/** {@link FIELD_DELIMITER} as text. */
export const FIELD_DELIMITER_STRING = "\x02";
/** {@link EMPTY_FIELD} as text. */
export const EMPTY_FIELD_STRING = "\x03";
/** {@link LIST_DELIMITER} as text. */
export const LIST_DELIMITER_STRING = "\x06";

/** The same as {@link RECORD_DELIMITER_STRING}, for code ported from a language with a character type. */
export const RECORD_DELIMITER_CHAR = RECORD_DELIMITER_STRING;
/** The same as {@link FIELD_DELIMITER_STRING}. */
export const FIELD_DELIMITER_CHAR = FIELD_DELIMITER_STRING;
/** The same as {@link EMPTY_FIELD_STRING}. */
export const EMPTY_FIELD_CHAR = EMPTY_FIELD_STRING;
/** The same as {@link LIST_DELIMITER_STRING}. */
export const LIST_DELIMITER_CHAR = LIST_DELIMITER_STRING;
