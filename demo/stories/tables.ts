import { debounce, density, onOff, pageSize } from './controls.ts'
import type { Story } from './story.ts'

const appearance = {
  density,
  multiSort: onOff(false, 'Sorts by several columns'),
  hover: onOff(true, 'Shades the row under the pointer'),
  mobile: onOff(false, 'Stacks the cells of each row'),
}

export const tables: Story[] = [
  {
    id: 'orders',
    title: 'Ten million orders',
    icon: 'mdi-database-outline',
    file: 'OrdersAdmin.vue',
    summary: 'Filter, arrange the columns, type into a cell, then select or export every match. A colleague changes statuses meanwhile.',
    data: 'Generated orders of made-up firms.',
    wide: true,
    queryNames: ['filters', 'sort'],
    controls: {
      pageSize: pageSize(50, 20, 200),
      maxPages: { choices: [20, 5, 100], hint: 'Pages kept in memory' },
      debounce,
      ...appearance,
    },
    events: ['update:selection', 'update:sortBy', 'update:filters', 'update:columnLayout', 'update:edits', 'load', 'error'],
  },
  {
    id: 'nutrition',
    title: '100,000 desserts',
    icon: 'mdi-cupcake',
    file: 'NutritionTable.vue',
    summary: 'Nine columns in deep-reactive state, with no ids and the older { text, value } headers. Drag the scrollbar.',
    data: 'Generated figures, not nutrition advice.',
    wide: true,
    controls: { ...appearance, hideDefaultFooter: onOff(false, 'Hides the status line') },
    events: ['update:sortBy', 'update:topIndex'],
  },
  {
    id: 'million',
    title: 'A million local rows',
    icon: 'mdi-table-large',
    file: 'MillionRows.vue',
    summary: 'Sort, search, expand a row or jump to one. Long work runs in slices, so the page stays alive.',
    data: 'Generated sensor readings.',
    wide: true,
    controls: { ...appearance, showExpand: onOff(true, 'Rows open to show more'), showSelect: onOff(false, 'Rows can be ticked') },
    events: ['update:sortBy', 'update:expanded', 'update:modelValue', 'update:topIndex'],
  },
  {
    id: 'wide',
    title: '242 columns',
    icon: 'mdi-table-column-width',
    file: 'WideTable.vue',
    summary: 'Only the columns in view are drawn. Drag a header or its edge, or open its menu. A reload keeps your layout.',
    data: 'Generated monthly sales of made-up shops.',
    wide: true,
    controls: { ...appearance, showSelect: onOff(false, 'Rows can be ticked'), showFilters: onOff(false, 'Headers have filter menus') },
    events: ['update:columnLayout', 'update:sortBy'],
  },
  {
    id: 'live',
    title: 'Live orders',
    icon: 'mdi-access-point',
    file: 'LiveOrders.vue',
    summary: 'A socket adds, changes and removes orders. Scroll down: what you read stays put, and a button leads to new rows.',
    data: 'Generated orders of made-up firms.',
    wide: true,
    controls: { refreshInterval: { choices: [0, 2000, 10_000], hint: 'Milliseconds between refreshes; 0 is never' }, ...appearance },
    events: ['update:modelValue', 'load', 'error'],
  },
]
