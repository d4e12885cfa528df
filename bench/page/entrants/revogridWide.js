import RevoGrid from '@revolist/vue3-datagrid'
import { h } from 'vue'
import { ROW_HEIGHT, TABLE_HEIGHT } from '../data.js'

export const selectors = { scroller: '.rgCol .vertical-inner', sideways: 'revogr-viewport-scroll.rgCol', cell: '.rgCell' }

export function render ({ items, keys, width }) {
  const columns = keys.map(prop => ({ prop, name: prop, size: width }))
  return () => h(RevoGrid, { source: items, columns, rowSize: ROW_HEIGHT, readonly: true, style: { height: `${TABLE_HEIGHT}px` } })
}
