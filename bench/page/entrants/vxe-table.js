import 'vxe-pc-ui/lib/style.css'
import 'vxe-table/lib/style.css'
import { h, onMounted, shallowRef } from 'vue'
import { VxeGrid } from 'vxe-table'
import { KEYS, ROW_HEIGHT, TABLE_HEIGHT } from '../data.js'

export const selectors = {
  table: '.vxe-grid',
  scroller: '.vxe-table--main-wrapper .vxe-table--body-inner-wrapper',
  row: '.vxe-table--main-wrapper .vxe-body--row',
  cell: '.vxe-body--column',
}

const options = {
  columns: KEYS.map(field => ({ field, title: field })),
  height: TABLE_HEIGHT,
  showOverflow: 'ellipsis',
  rowConfig: { keyField: 'name' },
  cellConfig: { height: ROW_HEIGHT },
  virtualYConfig: { enabled: true, gt: 0 },
}

/** `loadData` keeps a long list out of Vue's reactivity. */
const Grid = {
  props: ['items'],
  setup (props) {
    const grid = shallowRef()
    onMounted(() => grid.value.loadData(props.items))
    return () => h(VxeGrid, { ...options, ref: grid })
  },
}

export const render = ({ items }) => h(Grid, { items })
