/** Stands for an entity. Which sign it is does not matter, as the plain text has that. */
const ANY = '\0'

const textOf = (cell: string): string =>
  cell.replace(/\r?\n\s*/g, ' ').replace(/<br\b[^<>]*>/gi, '\n').replace(/<[^<>]*>/g, '').replace(/&#?\w+;/g, ANY)

/** The insides of the cells of a table in HTML. Nothing of it is ever drawn or run. */
export function htmlCells (html: string): string[][] {
  const partsOf = (text: string, tag: RegExp): string[] => text.split(tag).slice(1)
  return partsOf(html, /<tr\b[^<>]*>/i).map(row => partsOf(row, /<t[dh]\b[^<>]*>/i).map(cell => cell.split(/<\/t[dh]>/i)[0]))
}

/**
 * A cell's plain text, with the line breaks and tabs of its HTML. LibreOffice turns those into spaces. Undefined if the
 * two differ in anything else, as they do where a narrow column says `####`.
 */
export function withBreaksOf (html: string, plain: string): string | undefined {
  const [own, others] = [[...plain], [...textOf(html)]]
  const isBreak = (at: number): boolean => /[\n\t]/.test(others[at]) && /[ \n]/.test(own[at])
  const isAlike = own.length === others.length && own.every((sign, at) => [sign, ANY].includes(others[at]) || isBreak(at))
  return isAlike ? own.map((sign, at) => isBreak(at) ? others[at] : sign).join('') : undefined
}
