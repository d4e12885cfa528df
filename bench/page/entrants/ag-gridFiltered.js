import { DateFilterModule, ModuleRegistry, NumberFilterModule, TextFilterModule } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { h, watch } from 'vue'
import { KEYS } from '../data.js'
import { options } from './ag-grid.js'

export { selectors } from './ag-grid.js'

ModuleRegistry.registerModules([DateFilterModule, NumberFilterModule, TextFilterModule])

const filterParams = { inRangeInclusive: true }
/** Its filter for a set of values is not in the free edition, so one of 1,000 values is a text that must be equal. */
const TEXT_COLUMN = { filter: 'agTextColumnFilter' }
const COLUMNS = {
  number: { filter: 'agNumberColumnFilter', filterParams },
  date: { filter: 'agDateColumnFilter', cellDataType: 'dateString', filterParams },
}

function toModel ({ contains, equals, from, to }, type) {
  if (type === 'number') return { filterType: 'number', type: 'inRange', filter: from, filterTo: to }
  if (type === 'date') return { filterType: 'date', type: 'inRange', dateFrom: from, dateTo: to }
  return { filterType: 'text', type: contains ? 'contains' : 'equals', filter: contains ?? equals }
}

const Grid = {
  props: ['items', 'types', 'filter'],
  setup (props) {
    let api
    const onGridReady = event => api = event.api
    const columnDefs = KEYS.map(field => ({ field, ...COLUMNS[props.types[field]] ?? TEXT_COLUMN }))
    watch(() => props.filter, filter => {
      api.setFilterModel(filter ? { [filter.key]: toModel(filter, props.types[filter.key]) } : null)
    })
    return () => h(AgGridVue, { ...options, columnDefs, rowData: props.items, onGridReady })
  },
}

export const render = props => h(Grid, props)
