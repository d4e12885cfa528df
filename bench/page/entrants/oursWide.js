import { h } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { tableProps } from '../vuetifyTable.js'

export const selectors = {
  scroller: '.v-table__wrapper',
  sideways: '.v-table__wrapper',
  cell: 'td',
  controls: ['.v-infinite-filters', '.v-infinite-grip', '.v-infinite-moving', '.v-infinite-column-button button'],
}

export function render ({ items, keys, width, hasControls = false }) {
  const headers = keys.map(key => ({ key, title: key, width, editable: hasControls }))
  const controls = hasControls && { showFilters: true, resizable: true, reorderable: true, showColumnMenu: true, save () {} }
  return () => h(InfiniteDataTable, tableProps({ items, headers, ...controls }))
}
