import { ClientSideRowModelApiModule, ClientSideRowModelModule, ModuleRegistry } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { h, ref } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { createRow, KEYS, ROW_HEIGHT, TABLE_HEIGHT } from './data.js'
import { createStage, untilChanged } from './stage.js'
import { tableProps } from './vuetifyTable.js'

const BATCH = { add: 34, update: 33, remove: 33 }

const rowAt = index => ({ id: index, ...createRow(index) })

/** For each entrant, a table sorted by `people`, and its way to take changes. */
const TABLES = {
  ours (items) {
    const table = ref()
    return {
      render: () => h(InfiniteDataTable, { ...tableProps({ items, sortKey: 'people' }), itemValue: 'id', ref: table }),
      apply: ({ add, update, remove }) => table.value.applyChanges({ add, update, remove: remove.map(row => row.id) }),
    }
  },
  'ag-grid' (rowData) {
    ModuleRegistry.registerModules([ClientSideRowModelModule, ClientSideRowModelApiModule])
    let api
    const props = {
      rowData,
      columnDefs: KEYS.map(field => ({ field, sort: field === 'people' ? 'asc' : null })),
      defaultColDef: { flex: 1, cellDataType: false },
      getRowId: ({ data }) => String(data.id),
      // As its documentation advises for small transactions on many rows.
      deltaSort: true,
      rowHeight: ROW_HEIGHT,
      animateRows: false,
      style: { height: `${TABLE_HEIGHT}px` },
      onGridReady: event => api = event.api,
    }
    return { render: () => h(AgGridVue, props), apply: changes => api.applyTransaction(changes) }
  },
}

/** Sorted local rows that take changes in batches of 100. */
export async function createScene ({ entrant, count }) {
  const rows = Array.from({ length: count }, (_, index) => rowAt(index))
  const lowest = rows.reduce((best, row) => row.people < best.people ? row : best)
  const { render, apply } = TABLES[entrant](rows)
  const app = document.querySelector('#app')
  const holds = text => untilChanged(app, () => app.textContent.includes(text), `"${text}"`)
  createStage(render).value = true
  await holds(lowest.name)
  let batches = 0

  return {
    /** One of each batch's new rows and one of its updated rows sort to the top, where they must turn up. */
    async change () {
      batches++
      const spread = (length, salt) =>
        Array.from({ length }, (_, at) => rowAt(at * Math.floor(count / length) + 2 * batches + salt))
      const add = Array.from({ length: BATCH.add }, (_, at) => rowAt(count + batches * BATCH.add + at))
      const update = spread(BATCH.update, 0).map(row => ({ ...row, people: 5_000_000 - row.people }))
      add[0].people = -2 * batches
      update[0].people = -2 * batches + 1
      const shown = Promise.all([holds(add[0].name), holds(update[0].name)])
      apply({ add, update, remove: spread(BATCH.remove, 1) })
      await shown
    },
  }
}
