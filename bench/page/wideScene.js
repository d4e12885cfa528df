import { ROW_HEIGHT, TABLE_HEIGHT } from './data.js'
import { createStage, until } from './stage.js'
import { placeOf } from './view.js'

const entrants = import.meta.glob('./entrants/*Wide.js')
const COLUMN_WIDTH = 150

/** Each cell names its row and its column. The rows come through `JSON.parse`, as from a server. */
function createRows (count, keys) {
  const textOf = row => `{"id":${row},${keys.map((key, column) => `"${key}":"${row}:${column}"`)}}`
  return JSON.parse(`[${Array.from({ length: count }, (_, row) => textOf(row))}]`)
}

/** One entrant's table with many more columns than fit. */
export async function createScene ({ entrant, count, columnCount, hasControls }) {
  const { selectors, render } = await entrants[`./entrants/${entrant}Wide.js`]()
  const keys = Array.from({ length: columnCount }, (_, column) => `c${column}`)
  const items = createRows(count, keys)
  const table = render({ items, keys, width: COLUMN_WIDTH, hasControls })
  const isShown = createStage(table)
  const find = name => document.querySelector(selectors[name])

  function cellAt (x, y) {
    const text = document.elementFromPoint(x, y)?.closest(selectors.cell)?.textContent ?? ''
    const [, row, column] = text.match(/^\s*(\d+):(\d+)\s*$/) ?? []
    return row && { row: Number(row), column: Number(column) }
  }

  /** Waits until opposite corners of the view hold cells that are as far apart as they should be, and the first passes a test. */
  function shows (isRight, expectation) {
    const rowsApart = Math.floor((TABLE_HEIGHT - 100) / ROW_HEIGHT)
    const columnsApart = Math.floor((innerWidth - 60) / COLUMN_WIDTH)
    return until(() => {
      const first = cellAt(20, 70)
      const last = cellAt(20 + columnsApart * COLUMN_WIDTH, 70 + rowsApart * ROW_HEIGHT)
      const isFull = first && last && last.row - first.row === rowsApart && last.column - first.column === columnsApart
      return isFull && isRight(first) && first
    }, expectation)
  }

  return {
    async mount () {
      isShown.value = true
      await shows(({ row, column }) => row === 0 && column === 0, 'the first cells')
      // Controls load on demand, which is a part of the mount and not of the first frames.
      if (hasControls) await until(() => selectors.controls.every(control => document.querySelector(control)), 'the controls')
    },

    async scroll (steps) {
      for (let step = 0, first = { row: 0 }; step < steps; step++) {
        find('scroller').scrollTop += 100
        first = await shows(({ row }) => row > first.row, `the rows after row ${first.row}`)
      }
    },

    async jump (steps) {
      for (let step = 0; step < steps; step++) {
        const scroller = find('scroller')
        scroller.scrollTop = placeOf(step) * (scroller.scrollHeight - scroller.clientHeight)
        await shows(({ row }) => Math.abs(row - placeOf(step) * count) < count / 50, `the rows at ${placeOf(step)} of the scrollbar`)
      }
    },

    async scrollSideways (steps) {
      for (let step = 1; step <= steps; step++) {
        find('sideways').scrollLeft = step * COLUMN_WIDTH
        await shows(({ column }) => column === step, `column ${step}`)
      }
    },
  }
}
