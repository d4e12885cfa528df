import { h, ref } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { createRow, noise } from './data.js'
import { selectors } from './entrants/ours.js'
import { createStage, until } from './stage.js'
import { tableProps } from './vuetifyTable.js'

const LATENCY = 50
/** Changes fall on this many of the first rows, so that many are in view. */
const NEAR_TOP = 200

const rowAt = index => ({ id: index, ...createRow(index) })
const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds))

/** Our table over a source whose rows change 1,000 times a second, each told in a call of its own. */
export async function createScene ({ count }) {
  const rows = Array.from({ length: count }, (_, index) => rowAt(index))
  const table = ref()
  let requests = 0
  let changes = 0

  async function source ({ offset, limit }) {
    requests++
    const answer = structuredClone({ items: rows.slice(offset, offset + limit), total: rows.length })
    await pause(LATENCY)
    return answer
  }

  function changeOne () {
    const at = Math.floor(noise(changes, 1) * NEAR_TOP)
    const kind = changes++ % 10
    if (kind === 0) return { remove: rows.splice(at, 1).map(row => row.id) }
    if (kind === 1) {
      rows.unshift(rowAt(count + changes))
      return { add: [{ ...rows[0] }] }
    }
    rows[at] = { ...rows[at], people: changes }
    return { update: [{ ...rows[at] }] }
  }

  createStage(() => h(InfiniteDataTable, { ...tableProps({ source }), itemValue: 'id', ref: table })).value = true
  const showsServerTop = () => until(() => document.querySelector(selectors.row)?.textContent.startsWith(rows[0].name), 'the first row')
  await showsServerTop()

  return {
    /** Gives the requests for each second. */
    async push (seconds) {
      const [startedAt, before] = [performance.now(), changes]
      requests = 0
      while (changes - before < seconds * 1000) {
        await pause(1)
        const due = Math.min(performance.now() - startedAt, seconds * 1000)
        while (changes - before < due) table.value.applyChanges(changeOne())
      }
      await showsServerTop()
      return requests / seconds
    },
  }
}
