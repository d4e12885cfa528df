import { h, shallowRef } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { createRow, noise, TABLE_HEIGHT } from './data.js'
import { createStage, painted } from './stage.js'

const COLUMNS = [
  { key: 'name' },
  ...['people', 'height', 'schools'].map(key => ({ key, type: 'number', code: '#,##0' })),
  { key: 'area', type: 'number', cellFormat: { style: 'currency', currency: 'USD' }, code: '"$"#,##0.00' },
  { key: 'status' },
  { key: 'day', type: 'date', code: 'mmm d, yyyy' },
  { key: 'at', type: 'datetime', code: 'mmm d, yyyy h:mm AM/PM' },
  { key: 'isPaid', type: 'boolean' },
]

function createOrder (index) {
  const at = new Date(1.6e12 + Math.floor(noise(index, 9) * 1e8) * 1000).toISOString()
  return { ...createRow(index), status: index % 3 ? 'paid' : 'open', day: at.slice(0, 10), at, isPaid: index % 3 > 0 }
}

const valueIn = (row, { key, type }) => type === 'date' || type === 'datetime' ? new Date(row[key]) : row[key]

/** Each loads its code, and gives what writes the rows with their formats under a header. */
const WRITERS = {
  async ours (rows) {
    const table = shallowRef()
    const headers = COLUMNS.map(column => ({ ...column, title: column.key }))
    const props = { ref: table, headers, items: rows, height: TABLE_HEIGHT, formatCells: true }
    createStage(() => h(InfiniteDataTable, props)).value = true
    await painted()
    await table.value.exportXlsx({ selected: true })
    return () => table.value.exportXlsx()
  },

  async 'write-excel-file' (rows) {
    const { default: writeXlsxFile } = await import('write-excel-file/browser')
    const header = COLUMNS.map(({ key }) => ({ value: key, fontWeight: 'bold' }))
    const cellsOf = row => COLUMNS.map(column => ({ value: valueIn(row, column), format: column.code }))
    return () => writeXlsxFile([header, ...rows.map(cellsOf)], { stickyRowsCount: 1 }).toBlob()
  },

  async hucre (rows) {
    const { writeXlsxStream } = await import('hucre/xlsx')
    const columns = COLUMNS.map(({ key, code }) => ({ header: key, numFmt: code }))
    function* cells () {
      for (const row of rows) yield COLUMNS.map(column => valueIn(row, column))
    }
    return () => new Response(writeXlsxStream(cells(), { name: 'Sheet1', columns, freezePane: { rows: 1 } })).blob()
  },
}

/** One writer of workbooks, over rows in memory. */
export async function createScene ({ entrant, count }) {
  const rows = JSON.parse(JSON.stringify(Array.from({ length: count }, (_, index) => createOrder(index))))
  const write = await WRITERS[entrant](rows)

  return {
    /** By the clock, since a writer may pack in a worker. */
    async write () {
      const start = performance.now()
      const { size } = await write()
      if (size < count * 10) throw new Error(`A file of ${size} bytes cannot hold the rows.`)
      return performance.now() - start
    },
  }
}
