import fc from 'fast-check'
import * as items3 from 'vuetify/lib/components/VDataTable/composables/items.js'
import * as sort3 from 'vuetify/lib/components/VDataTable/composables/sort.js'
import * as filter3 from 'vuetify/lib/composables/filter.js'
import * as items4 from 'vuetify4/lib/components/VDataTable/composables/items.js'
import * as sort4 from 'vuetify4/lib/components/VDataTable/composables/sort.js'
import * as filter4 from 'vuetify4/lib/composables/filter.js'
import { QueryRunner } from '../../../../src/table/rows/local/queryRunner.ts'
import { reader } from '../../../../src/source/property.ts'

const vuetify = { 3: { ...items3, ...sort3, ...filter3 }, 4: { ...items4, ...sort4, ...filter4 } }

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 7, numRuns })

export const toQuery = query => ({ search: '', sortBy: [], locale: 'en', ...query })

export function toRules ({ keys = ['a', 'b', 'c'], ...options } = {}) {
  const rules = {
    columns: Object.fromEntries(keys.map(key => [key, reader(key)])),
    sort: {},
    sortRaw: {},
    keyFilters: {},
    filterMode: 'intersection',
    noFilter: false,
    toItem: (row, index) => items3.transformItem({ itemValue: 'id' }, row, index, toHeaders(rules)),
    ...options,
  }
  return rules
}

const toHeaders = rules => Object.entries(rules.columns).map(([key, value]) => ({ key, value }))

export function finish (work) {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

export const runnerOf = (rows, rules) => new QueryRunner(rows, rules)

/** The indexes of the rows that we show. */
export const ours = (rows, query, options) => [...finish(runnerOf(rows, toRules(options)).run(toQuery(query))) ?? rows.keys()]

/** The indexes of the rows that VDataTable shows: its own functions, joined as the component joins them. */
export function theirs (rows, query, options, version = 3) {
  const { transformItems, filterItems, sortItems } = vuetify[version]
  const { search, sortBy, locale } = toQuery(query)
  const rules = toRules(options)
  const items = transformItems({ itemValue: 'id' }, rows, toHeaders(rules))
  const found = filterItems(items.map(item => [item, item.columns]), search, {
    ...rules,
    default: rules.customFilter,
    customKeyFilter: rules.keyFilters,
  })
  return sortItems(found.map(({ index }) => items[index]), sortBy, locale, {
    transform: item => ({ ...item.raw, ...item.columns }),
    sortFunctions: rules.sort,
    sortRawFunctions: rules.sortRaw,
  }).map(item => item.index)
}

const joined = (...parts) => fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map(text => text.join(''))

export const words = fc.oneof(
  joined(...'abAB'),
  joined(...'aAcChHiIıİzZåÅäöÖæøßéèÉçñ', 'ch', 'aa', 'ss', 'ae', 'e\u0301', 'a b', 'a-', 'a\'', 'a\u00AD', 'ﬁ'),
  joined(...'абЕёЯяσςΣάאבابあアｱ亜中国한กเ😀😁'),
  joined(...'abé').map(end => `https://example.com/${'long/'.repeat(end.length * 4)}${end}`),
)
export const numbers = fc.oneof(fc.integer({ min: -5, max: 12 }), fc.double({ noNaN: true, noDefaultInfinity: true }))
export const dates = fc.date({ noInvalidDate: true })
export const locales = fc.constantFrom('en', 'sv', 'de', 'de-u-co-phonebk', 'cs', 'da', 'tr', 'fr-CA', 'ja', 'zh-Hans', 'th', 'ru')

/** Whatever a cell may hold. */
export const anyValue = fc.oneof(
  words, numbers, numbers.map(String), fc.boolean(),
  fc.constantFrom(null, undefined, '', ' ', NaN, Infinity, -Infinity, -0, 10n, '007', '1.0', ' 5', '1E3', '0x10', '10a', '(x)', '-'),
  fc.constantFrom([], ['a', 'B'], { a: 1 }),
)

/** Rows whose columns a, b and c each hold one kind of value, with gaps and many ties. */
export const tables = fc
  .array(fc.constantFrom(words, fc.oneof(numbers, numbers.map(String)), dates, fc.boolean()), { minLength: 3, maxLength: 3 })
  .chain(kinds => fc.tuple(...kinds.map(kind => fc.array(fc.option(kind), { minLength: 1, maxLength: 40, size: 'max' }))))
  .chain(([a, b, c]) => fc.array(
    fc.record({ a: fc.constantFrom(...a), b: fc.constantFrom(...b), c: fc.constantFrom(...c) }),
    { maxLength: 300, size: 'max' },
  ))

export const sortBys = fc.array(
  fc.record({ key: fc.constantFrom('a', 'b', 'c'), order: fc.constantFrom('asc', 'desc', true, false, undefined) }),
  { maxLength: 3 },
)
