import { h } from 'vue'
import { VDataTableVirtual } from 'vuetify/components/VDataTable'
import { ROW_HEIGHT } from '../data.js'
import { richSlots } from '../richCells.js'
import { tableProps } from '../vuetifyTable.js'

export { selectors } from '../vuetifyTable.js'

export const render = props =>
  h(VDataTableVirtual, { ...tableProps(props), itemHeight: ROW_HEIGHT, itemValue: 'name' }, { ...richSlots })
