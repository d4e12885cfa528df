import { groupBy, orderBy, sortedIndex, sortedUniq } from 'lodash-es'
import { arrayCollection, type Collection, contains, type Filter, type ListQuery, type Matches, passes, type Row } from './collection.ts'
import { pick, seededRandom } from './random.ts'
import { firstWhere, withRevisions } from './revisions.ts'

export const ORDER_STATUSES = ['cancelled', 'delivered', 'paid', 'pending', 'shipped']
export const ORDER_COUNTRIES = ['Brazil', 'Canada', 'France', 'Germany', 'India', 'Japan', 'Kenya', 'Mexico', 'Norway', 'Spain']
const PLACES = ['Alder', 'Birch', 'Cedar', 'Delta', 'Ember', 'Fjord', 'Granite', 'Harbour', 'Island', 'Juniper', 'Kestrel', 'Lagoon']
const TRADES = ['Bakery', 'Books', 'Clinic', 'Cycles', 'Foods', 'Garden', 'Hotel', 'Logistics', 'Print', 'Studio', 'Tools']
const FOUNDERS = [
  'Abara', 'Åberg', 'Baptiste', 'Bianchi', 'Castillo', 'Chen', 'Dubois', 'Dvořák', 'Eriksen', 'Farouk', 'Fischer', 'García', 'Gupta',
  'Haddad', 'Hansen', 'Ivanova', 'Jansen', 'Kamau', 'Kim', 'Kowalski', 'Larsen', 'López', 'Mehta', 'Müller', 'Nakamura', 'Novak',
  'O\'Brien', 'Okafor', 'Patel', 'Quinn', 'Rossi', 'Santos', 'Silva', 'Tanaka', 'Ueda', 'Varga', 'Weber', 'Xu', 'Yilmaz', 'Zhang',
]
const PRODUCTS = ['Cable', 'Chair', 'Desk', 'Headset', 'Keyboard', 'Lamp', 'Monitor', 'Notebook', 'Printer', 'Router', 'Shelf']

export interface Order {
  id: number
  /** An ISO date and time, which rises with the id. */
  placedAt: string
  /** Rises with the customer's name. */
  customerId: number
  customer: string
  country: string
  product: string
  status: string
  quantity: number
  amount: number
}

export interface Customer {
  id: number
  name: string
}

const DEFAULT_PERIOD = 10_000
const RISING_FIELDS = ['id', 'placedAt']
const FIRST_ORDER_AT = Date.UTC(2020, 0, 1)

function makePattern (period: number): Omit<Order, 'id' | 'placedAt'>[] {
  const random = seededRandom(4)
  const founderRandom = seededRandom(5)
  const pattern = Array.from({ length: period }, () => {
    const quantity = 1 + Math.floor(random() * 20)
    return {
      customer: `${pick(FOUNDERS, founderRandom)} ${pick(PLACES, random)} ${pick(TRADES, random)}`,
      country: pick(ORDER_COUNTRIES, random),
      product: pick(PRODUCTS, random),
      status: pick(ORDER_STATUSES, random),
      quantity,
      amount: quantity * Math.round(500 + random() * 30_000) / 100,
    }
  })
  const names = sortedUniq(pattern.map(order => order.customer).sort())
  return pattern.map(order => ({ customerId: sortedIndex(names, order.customer) + 1, ...order }))
}

/** The customers of the default `orders()`, some thousands. */
export function customers (): Customer[] {
  const names = sortedUniq(makePattern(DEFAULT_PERIOD).map(order => order.customer).sort())
  return names.map((name, index) => ({ id: index + 1, name }))
}

/**
 * `period * cycles` orders, ten million by default, of which only those asked for are ever built. Apart from `id`
 * and `placedAt` they repeat after `period` rows, so a query has only one period to look through.
 *
 * - Sort: by any fields.
 * - Filter: `id=`, a range of `placedAt`, and every operator on the fields that repeat. Others are answered with 400.
 * - Search: in customer, country, product and status. A search that is all digits finds the order with that id.
 * - Change: the fields that repeat. A new `customerId` brings its `customer`.
 */
export function orders ({ period = DEFAULT_PERIOD, cycles = 1000 } = {}): Collection {
  const pattern = makePattern(period)
  const orderAt = (index: number): Order =>
    ({ id: index + 1, placedAt: new Date(FIRST_ORDER_AT + index * 15_000).toISOString(), ...pattern[index % period] })
  const changed = new Map<number, Order>()
  const find = (id: string): Order | undefined =>
    /^[1-9]\d*$/.test(id) && +id <= period * cycles ? changed.get(+id) ?? orderAt(+id - 1) : undefined
  const hasText = ({ customer, country, product, status }: typeof pattern[number], search: string): boolean =>
    contains([customer, country, product, status], search)

  /** The first order that filters on `placedAt` let through, and the one after the last. */
  function spanOf (filters: Filter[]): [number, number] {
    const passesAll = (index: number, operator: Filter['operator']): boolean =>
      filters.every(filter => filter.operator !== operator || passes(orderAt(index), filter))
    let from = firstWhere(period * cycles, index => passesAll(index, 'gte'))
    let to = firstWhere(period * cycles, index => !passesAll(index, 'lte'))
    // A bound that leaves out its own value comes with an `_ne`.
    while (from < to && !passesAll(from, 'ne')) from++
    while (from < to && !passesAll(to - 1, 'ne')) to--

    const isInside = (time: string): boolean => from < to && time > orderAt(from).placedAt && time < orderAt(to - 1).placedAt
    const isNoRange = ({ operator, values }: Filter): boolean =>
      operator === 'eq' || operator === 'like' || (operator === 'ne' && values.some(isInside))
    if (filters.some(isNoRange)) throw new RangeError('Orders cannot be filtered by "placedAt" in this way.')
    return [from, Math.max(from, to)]
  }

  /** How many of the orders before an index lie at these places of the period. */
  const countBefore = (places: number[], index: number): number =>
    Math.floor(index / period) * places.length + sortedIndex(places, index % period)

  function listRepeating ({ search, filters, sortBy }: ListQuery): Matches {
    if (filters.some(({ field }) => field === 'id')) throw new RangeError('Orders cannot be filtered by "id" in this way.')
    const [from, to] = spanOf(filters.filter(({ field }) => field === 'placedAt'))
    const known = filters.filter(({ field, operator }) => field !== 'placedAt' && (operator !== 'eq' || field in pattern[0]))
    const places = [...pattern.keys()]
      .filter(at => known.every(filter => passes(pattern[at], filter)) && hasText(pattern[at], search))

    // A rising field is unique, so it settles the order within each run of rows that tie on the fields before it.
    const rising = sortBy.find(sort => RISING_FIELDS.includes(sort.key))
    const leading = rising ? sortBy.slice(0, sortBy.indexOf(rising)) : sortBy
    const readers = leading.map(({ key }) => (at: number) => pattern[at][key as keyof typeof pattern[number]])
    const sorted = orderBy(places, readers, leading.map(sort => sort.order))
    const runs = Object.values(groupBy(sorted, at => JSON.stringify(readers.map(read => read(at)))))

    return {
      length: countBefore(places, to) - countBefore(places, from),
      slice (start, end = Infinity) {
        const rows: Order[] = []
        let first = 0
        for (const run of runs) {
          const skipped = countBefore(run, from)
          const size = countBefore(run, to) - skipped
          for (let at = Math.max(0, start - first); at < Math.min(size, end - first); at++) {
            const nth = skipped + (rising?.order === 'desc' ? size - 1 - at : at)
            rows.push(orderAt(Math.floor(nth / run.length) * period + run[nth % run.length]))
          }
          first += size
        }
        return rows
      },
    }
  }

  function listChanged (query: ListQuery): Matches {
    const isMatch = (order: Order): boolean =>
      hasText(order, query.search) && arrayCollection([order]).list({ ...query, search: '' }).length > 0
    const revisions = [...changed.values()]
      .map(order => ({ original: orderAt(order.id - 1), now: isMatch(order) ? order : undefined }))
    return withRevisions(listRepeating(query), revisions, query.sortBy)
  }

  function update (id: string, fields: Row): Order {
    for (const [name, value] of Object.entries(fields)) {
      if (!Object.hasOwn(pattern[0], name)) throw new RangeError(`An order's "${name}" cannot be changed.`)
      const type = typeof pattern[0][name as keyof typeof pattern[number]]
      if (typeof value !== type) throw new RangeError(`An order's "${name}" must be a ${type}.`)
    }
    const order = { ...find(id), ...fields } as Order
    if ('customerId' in fields) {
      const customer = pattern.find(({ customerId }) => customerId === order.customerId)?.customer
      if (!customer) throw new RangeError(`There is no customer ${order.customerId}.`)
      order.customer = customer
    }
    changed.set(order.id, order)
    return order
  }

  return {
    find,
    update,
    list (query) {
      const isNumber = /^\d+$/.test(query.search)
      const ids = isNumber ? [query.search] : query.filters.find(({ field, operator }) => field === 'id' && operator === 'eq')?.values
      if (!ids) return changed.size > 0 ? listChanged(query) : listRepeating(query)
      const found = [...new Set(ids)].flatMap(id => find(id) ?? []).filter(order => isNumber || hasText(order, query.search))
      return arrayCollection(orderBy(found, 'id')).list({ ...query, search: '' })
    },
  }
}
