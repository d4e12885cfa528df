import { AgGridVue } from 'ag-grid-vue3'
import { h } from 'vue'
import { options } from './ag-grid.js'

export const selectors = { scroller: '.ag-grid-viewport', sideways: '.ag-grid-viewport', cell: '.ag-cell' }

export function render ({ items, keys, width }) {
  const columns = { columnDefs: keys.map(field => ({ field })), defaultColDef: { width, cellDataType: false } }
  return () => h(AgGridVue, { ...options, ...columns, rowData: items })
}
