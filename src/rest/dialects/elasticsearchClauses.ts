import type { Params } from '../dialect.ts'
import type { ColumnFilter } from '../spelling/columnOptions.ts'

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u

const anyOf = (should: Params[]): Params => ({ bool: { should, minimum_should_match: 1 } })
const not = (clause: Params): Params => ({ bool: { must_not: clause } })

/** Every word must start a word in one of the fields. No sign means anything to these queries, so the text stays text. */
export function searchClause (search: string, fields: string[] | undefined): Params {
  const match = (query: string, type: string): Params => ({ multi_match: { query, type, fields, operator: 'and', lenient: true } })
  const words = search.split(/\s+/).filter(word => LETTER_OR_DIGIT.test(word))
  return anyOf([
    // Whole words rank first, and this also finds a number.
    match(search, 'best_fields'),
    // A keyword field is one word, spaces and all.
    match(search, 'bool_prefix'),
    ...words.length > 1 ? [{ bool: { must: words.map(word => match(word, 'bool_prefix')) } }] : [],
  ])
}

/** A pattern for the text in either case. The server's own `case_insensitive` knows only the letters of ASCII. */
function inAnyCase (text: unknown): string {
  return Array.from(String(text), character => {
    const forms = [character, character.toLowerCase(), character.toUpperCase(), character.toUpperCase().toLowerCase()]
    const cases = [...new Set(forms)].filter(form => [...form].length === 1)
    if (cases.length > 1) return `[${cases.join('')}]`
    return LETTER_OR_DIGIT.test(character) ? character : `\\${character}`
  }).join('')
}

/**
 * A `text` field holds words, so a filter on it would find the wrong rows and raise no error. Where it has the keyword
 * that the server maps by default, that is asked instead. A query on a keyword that does not exist matches nothing.
 */
function onWholeValue (field: string, clauseOn: (field: string) => Params): Params {
  if (field.endsWith('.keyword') || field === '_id') return clauseOn(field)
  const keyword = `${field}.keyword`
  return anyOf([clauseOn(keyword), { bool: { filter: clauseOn(field), must_not: { exists: { field: keyword } } } }])
}

export function filterClause ({ column: { field }, operator, values }: ColumnFilter): Params {
  const [value] = values
  const isListed = (): Params => onWholeValue(field, name => ({ terms: { [name]: values } }))
  const isInRange = (): Params => onWholeValue(field, name => ({ range: { [name]: { [operator]: value } } }))
  const matches = (pattern: string): Params =>
    onWholeValue(field, name => ({ regexp: { [name]: { value: pattern, flags: 'NONE' } } }))
  // `lenient`, because an empty text is an error in a field of another type.
  const isEmptyText = (): Params => onWholeValue(field, name => ({ match: { [name]: { query: '', lenient: true } } }))
  const isEmpty = (): Params => anyOf([not({ exists: { field } }), isEmptyText()])

  switch (operator) {
    case 'eq':
    case 'in': return isListed()
    case 'ne':
    case 'nin': return not(isListed())
    case 'contains': return matches(`.*${inAnyCase(value)}.*`)
    case 'startsWith': return matches(`${inAnyCase(value)}.*`)
    case 'empty': return isEmpty()
    case 'notEmpty': return not(isEmpty())
    default: return { bool: { filter: isInRange(), must_not: isEmptyText() } }
  }
}
