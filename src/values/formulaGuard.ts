/** What a spreadsheet may run. Apostrophes before it count too, so that taking one off always gives the text back. */
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/
/** A negative amount with its currency or unit. It has no operator, bracket or cell's name, and so nothing to run. */
const AMOUNT = /^-([A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=\s))?\s?[.,]?\d[\d.,'’\s]*(e[+-]?\d+)?([%\p{Sc}\p{L}][\p{Sc}\p{L}.\s]{0,20})?$/iu
const CELL_NAME = /^-[A-Z]+\$\d+$/i

const isAmount = (text: string): boolean => AMOUNT.test(text) && !CELL_NAME.test(text) && !/[\t\r\n]/.test(text)

export const looksLikeFormula = (text: string): boolean => FORMULA.test(text) && !isAmount(text)

/** Puts an apostrophe before a text that a spreadsheet would run as a formula. */
export const guarded = (text: string): string => looksLikeFormula(text) ? `'${text}` : text

export const unguarded = (text: string): string => text.startsWith('\'') && looksLikeFormula(text.slice(1)) ? text.slice(1) : text
