import { h } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { richSlots } from '../richCells.js'
import { tableProps } from '../vuetifyTable.js'

export { selectors } from './ours.js'

export const render = props => h(InfiniteDataTable, tableProps(props), { ...richSlots })
