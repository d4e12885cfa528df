import { h } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { KEYS } from '../data.js'
import { tableProps } from '../vuetifyTable.js'

export { selectors } from './ours.js'

function toFilters ({ key, contains, equals, from, to }) {
  if (contains) return [{ key, operator: 'contains', value: contains }]
  if (equals) return [{ key, operator: 'in', value: [equals] }]
  return [{ key, operator: 'gte', value: from }, { key, operator: 'lte', value: to }]
}

export function render ({ items, types, filter }) {
  const headers = KEYS.map(key => ({ key, title: key, type: types[key] }))
  return h(InfiniteDataTable, tableProps({ items, headers, showFilters: true, filters: filter ? toFilters(filter) : [] }))
}
