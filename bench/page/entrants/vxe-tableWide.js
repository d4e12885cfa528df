import 'vxe-pc-ui/lib/style.css'
import 'vxe-table/lib/style.css'
import { h, onMounted, shallowRef } from 'vue'
import { VxeGrid } from 'vxe-table'
import { ROW_HEIGHT, TABLE_HEIGHT } from '../data.js'

const scroller = '.vxe-table--main-wrapper .vxe-table--body-inner-wrapper'
export const selectors = { scroller, sideways: scroller, cell: '.vxe-body--column' }

const options = {
  height: TABLE_HEIGHT,
  showOverflow: 'ellipsis',
  showHeaderOverflow: 'ellipsis',
  rowConfig: { keyField: 'id' },
  cellConfig: { height: ROW_HEIGHT },
  virtualXConfig: { enabled: true, gt: 0 },
  virtualYConfig: { enabled: true, gt: 0 },
}

/** `loadColumn` and `loadData` keep long lists out of Vue's reactivity. */
export function render ({ items, keys, width }) {
  const columns = keys.map(field => ({ field, title: field, width }))
  const Grid = {
    setup () {
      const grid = shallowRef()
      onMounted(async () => {
        await grid.value.loadColumn(columns)
        await grid.value.loadData(items)
      })
      return () => h(VxeGrid, { ...options, ref: grid })
    },
  }
  return () => h(Grid)
}
