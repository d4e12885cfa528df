import RevoGrid from '@revolist/vue3-datagrid'
import { h } from 'vue'
import { KEYS, ROW_HEIGHT, TABLE_HEIGHT } from '../data.js'

export const selectors = { table: 'revo-grid', scroller: '.rgCol .vertical-inner', row: '.vertical-inner .rgRow', cell: '.rgCell' }

const columns = KEYS.map(prop => ({ prop, name: prop, size: 150 }))
const style = { height: `${TABLE_HEIGHT}px` }

export const render = ({ items }) => h(RevoGrid, { source: items, columns, rowSize: ROW_HEIGHT, readonly: true, style })
