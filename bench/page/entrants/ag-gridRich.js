import { AgGridVue } from 'ag-grid-vue3'
import { h } from 'vue'
import { RICH_CELLS } from '../richCells.js'
import { options } from './ag-grid.js'

export { selectors } from './ag-grid.js'

const toRenderer = draw => draw && { props: ['params'], setup: props => () => draw(props.params.value) }
const columnDefs = options.columnDefs.map(column => ({ ...column, cellRenderer: toRenderer(RICH_CELLS[column.field]) }))

export const render = ({ items }) => h(AgGridVue, { ...options, columnDefs, rowData: items })
