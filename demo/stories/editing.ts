import { density, onOff } from './controls.ts'
import type { Story } from './story.ts'

export const editing: Story[] = [
  {
    id: 'editing',
    title: 'Editing in place',
    icon: 'mdi-table-edit',
    file: 'EditShipments.vue',
    summary: 'Click a cell and type. Make saves fail in the Network panel, then scroll, sort or search: nothing typed is lost. Ctrl+Z undoes.',
    data: 'Generated shipments to made-up firms.',
    wide: true,
    controls: {
      density,
      showSelect: onOff(false, 'Ctrl+C then copies the ticked rows'),
      showFilters: onOff(false, 'Adds a filter menu to each header'),
      mobile: onOff(false, 'Stacks the cells of each row'),
    },
    events: ['update:edits', 'error'],
  },
]
