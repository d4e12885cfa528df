import { ClientSideRowModelModule, ColumnApiModule, ModuleRegistry, QuickFilterModule } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { h, watch } from 'vue'
import { KEYS, ROW_HEIGHT, TABLE_HEIGHT } from '../data.js'

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, QuickFilterModule])

export const selectors = { scroller: '.ag-grid-viewport', row: '.ag-row', cell: '.ag-cell' }

/** AG Grid's default order, by code unit. It is quicker than the alphabetical order of `accentedSort`. */
export const compareText = (a, b) => a < b ? -1 : Number(a > b)

export const options = {
  columnDefs: KEYS.map(field => ({ field })),
  defaultColDef: { flex: 1, cellDataType: false },
  rowHeight: ROW_HEIGHT,
  animateRows: false,
  style: { height: `${TABLE_HEIGHT}px` },
}

const Grid = {
  props: ['items', 'search', 'sortKey'],
  setup (props) {
    let api
    const onGridReady = event => api = event.api
    watch(() => props.sortKey, colId => {
      api.applyColumnState({ state: colId ? [{ colId, sort: 'asc' }] : [], defaultState: { sort: null } })
    })
    return () => h(AgGridVue, { ...options, rowData: props.items, quickFilterText: props.search ?? '', onGridReady })
  },
}

export const render = props => h(Grid, props)
