import { computed, type ComputedRef, reactive, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import type { ColumnType } from '../../../source/columnType.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { decimalKey, toNumberOrDecimal } from '../../../values/decimal.ts'
import { toFilter } from '../../rows/filterEntries.ts'
import type { Entry } from '../../values/types.ts'
import { valuesContext } from '../../values/useColumnValues.ts'
import { type Clause, toClauses, toFilters } from '../clauses.ts'
import type { Condition } from '../conditions.ts'
import { type FilterColumn, filtersContext } from '../useFilters.ts'

/** The kinds of value that are typed. */
type TypedKind = 'text' | 'number' | 'day'

/** What a menu holds until it is applied. */
export interface Draft {
  condition: Condition
  /** What is typed into the value field, and into a range's second. */
  texts: string[]
  /** What is wrong with each. */
  messages: (string | undefined)[]
  /** What is picked in a `select` or `boolean` column. */
  picked: unknown[]
}

export interface DraftForm {
  draft: Draft
  /** Undefined for a column whose values are picked. */
  typedKind: ComputedRef<TypedKind | undefined>
  /** How many values the condition takes. A list is one. */
  valueCount: ComputedRef<number>
  /** Makes the draft the column's filters. Returns false, and sets the messages, if a text cannot be read. */
  apply: () => boolean
}

const TYPED_KINDS: Partial<Record<ColumnType, TypedKind>> = { text: 'text', number: 'number', date: 'day', datetime: 'day' }
const VALUE_COUNTS: Partial<Record<Condition, number>> = { empty: 0, notEmpty: 0, between: 2 }
const AS_LIST: Partial<Record<Condition, Condition>> = { eq: 'in', ne: 'nin' }

/** The clause as one of the conditions on offer, if it can be said as one. */
function asOffered (clause: Clause, offered: Condition[]): Clause[] {
  const condition = offered.find(name => name === clause.condition) ?? offered.find(name => name === AS_LIST[clause.condition])
  return condition ? [{ ...clause, condition }] : []
}

export function useDraft (column: () => FilterColumn): DraftForm {
  const filters = filtersContext.inject()
  const translate = useMessages(filterTexts)
  const tableValues = valuesContext.inject()
  const zone = (): string | undefined => tableValues.of(column().key).format.valueType()?.zone
  /** Instants are filtered by days. */
  const values = computed(() => {
    const { key, type } = column()
    return type === 'datetime' ? tableValues.create({ ...column(), type: 'date', header: {} }) : tableValues.of(key)
  })
  const typedKind = computed(() => TYPED_KINDS[column().type])

  function shownClause (): Clause | undefined {
    const { key, type, conditions } = column()
    const fitting = toClauses(filters.of(key), type, zone()).filter(({ fitsType }) => fitsType)
    return fitting.flatMap(clause => asOffered(clause, conditions))[0]
  }

  function startingDraft (): Draft {
    const { condition, values: given } = shownClause() ?? { condition: column().conditions[0], values: [] }
    const kind = typedKind.value
    return { condition, texts: [0, 1].map(at => kind ? values.value.write(given[at]) : ''), messages: [], picked: kind ? [] : given }
  }

  const draft = reactive(startingDraft())
  const valueCount = computed(() => VALUE_COUNTS[draft.condition] ?? 1)
  watch(() => [draft.condition, ...draft.texts], () => {
    draft.messages = []
  }, { flush: 'sync' })

  // A parent such as a router answers late. Only filters that did not come from here replace what is picked.
  const sent = new Set<string>()
  watch(() => valueKey(filters.of(column().key)), current => {
    if (!typedKind.value && !sent.delete(current)) Object.assign(draft, startingDraft())
  })

  /** A blank field has no value. Servers store accents joined to their letters. */
  function read (kind: TypedKind, text: string): Omit<Entry, 'text'> {
    if (text.trim() === '') return { value: undefined }
    const { value, message } = values.value.parse(text.normalize())
    // Every server takes a number, so an exact column's filter is text only where it must be.
    return { value: kind === 'number' ? toNumberOrDecimal(value) : value, message }
  }

  function readTexts (kind: TypedKind): unknown[] | undefined {
    const typed = draft.texts.slice(0, valueCount.value).map(text => read(kind, text))
    const [from, to] = typed.map(({ value }) => value)
    const [first, last] = [from, to].map(value => kind === 'number' ? decimalKey(value) : value?.toString())
    const isBackwards = first !== undefined && last !== undefined && first > last
    draft.messages = isBackwards ? [undefined, translate('invalidRange')] : typed.map(({ message }) => message)
    return draft.messages.some(Boolean) ? undefined : [from, to]
  }

  function apply (): boolean {
    const { key, type } = column()
    const given = typedKind.value ? readTexts(typedKind.value) : [...draft.picked]
    if (!given) return false
    const next = toFilters({ condition: draft.condition, values: given }, type, zone())
      .map(({ operator, value }) => toFilter(key, operator, value))
    // An empty form says nothing about filters that it could not show.
    if (next.length === 0 && sent.size === 0 && !shownClause()) return true
    if (valueKey(next) !== valueKey(filters.of(key))) sent.add(valueKey(next))
    filters.set(key, next)
    return true
  }

  return { draft, typedKind, valueCount, apply }
}
