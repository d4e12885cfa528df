/** A regular expression that matches this text and nothing else. */
export const escapeRegExp = (text: unknown): string => String(text).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** The text in double quotes, with a backslash before each quote and backslash of its own. */
export const inDoubleQuotes = (text: unknown): string => `"${String(text).replace(/["\\]/g, '\\$&')}"`
