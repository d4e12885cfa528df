import type { SortKey } from '../../source/source.ts'
import type { DialectRequest, Names } from '../dialect.ts'
import { splitAtCommas, valuesOf } from '../request/params.ts'
import { columnOf, type Columns } from './columnOptions.ts'

/** How a server writes one key of a sort. */
export interface SortSyntax<Term> {
  write: (field: string, order: SortKey['order']) => Term
  fieldOf: (term: Term) => string
}

/** The values of the parameters for a sort's fields and for its directions. */
export interface SortParts {
  sort?: string
  order?: string
}

export const SIGNED: SortSyntax<string> = {
  write: (field, order) => order === 'desc' ? `-${field}` : field,
  fieldOf: term => term.trim().replace(/^[-+]/, ''),
}

const PAIRED: SortSyntax<{ field: string, order: string }> = {
  write: (field, order) => ({ field, order }),
  fieldOf: term => term.field,
}

/** The keys that the user chose. */
export function chosenSort ({ sortBy, endsInTieBreaker }: DialectRequest): SortKey[] {
  return endsInTieBreaker ? sortBy.slice(0, -1) : sortBy
}

/**
 * The user's keys, then the terms of the app's `own` sort as it wrote them, then the tie breaker. No field comes twice.
 * With neither keys nor a tie breaker there is nothing to join, and the result is empty.
 */
export function joinSort<Term> (request: DialectRequest, own: Term[], syntax: SortSyntax<Term>, columns?: Columns): Term[] {
  if (!request.sortBy.length) return []
  const terms = request.sortBy.map(({ key, order }) => syntax.write(columnOf(columns, key).field, order))
  const chosenCount = chosenSort(request).length
  const followedBy = (first: Term[], more: Term[]): Term[] => {
    const taken = first.map(syntax.fieldOf)
    return [...first, ...more.filter(term => !taken.includes(syntax.fieldOf(term)))]
  }
  return [terms.slice(0, chosenCount), own, terms.slice(chosenCount)].reduce(followedBy)
}

/** A sort whose terms go in one parameter, with commas between them. */
export function commaSort (request: DialectRequest, name: string | null, syntax: SortSyntax<string>, columns?: Columns): string {
  return joinSort(request, splitAtCommas(valuesOf(request.params, name)), syntax, columns).join()
}

/** Where the directions have a parameter of their own, `a,b` and `asc,desc`. Otherwise `a,-b`. */
export function sortParts (request: DialectRequest, names: Names<'sort' | 'order'>, columns?: Columns): SortParts {
  if (!names.order) return { sort: commaSort(request, names.sort ?? null, SIGNED, columns) }
  const [fields, orders] = [names.sort, names.order].map(name => splitAtCommas(valuesOf(request.params, name)))
  const own = fields.map((field, index) => ({ field, order: orders[index] ?? 'asc' }))
  const terms = joinSort(request, own, PAIRED, columns)
  return { sort: terms.map(term => term.field).join(), order: terms.map(term => term.order).join() }
}

/**
 * The same for a server that the app wrote, which may know only one key at a time. Until a tie breaker or a sort by
 * several columns shows that it knows more, the user's one key is sent alone.
 */
export function cautiousSortParts (request: DialectRequest, names: Names<'sort' | 'order'>, columns?: Columns): SortParts {
  const isOneChosenKey = request.sortBy.length === 1 && !request.endsInTieBreaker
  return sortParts(isOneChosenKey ? { ...request, params: {} } : request, names, columns)
}
