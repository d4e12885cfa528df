import { expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { playBurst, sampleBursts } from '../support/bursts.ts'
import { clickCell, focusedCell, mountEditable, press, recordAt, shown } from './editingSupport.ts'
import { drawnRows, scroller } from './support.ts'

/** What goes on around a user who is in the middle of a word. */
const disturbances = {
  scroll: (_, number) => scroller().scrollTop = number % 12_000,
  refresh: ({ table }) => table.value.refresh(),
  sort: ({ props }, number) => props.sortBy = [{ key: 'size', order: number % 2 ? 'asc' : 'desc' }],
  search: ({ props }, number) => props.search = ['', '', 'Row'][number % 3],
  add ({ server, table }, number) {
    const row = { ...recordAt(1000 + server.rows.length), size: number % 3000 }
    server.rows.unshift(row)
    table.value.applyChanges({ add: [{ ...row }] })
  },
  moveOwnRow ({ server, table, id }, number) {
    const row = Object.assign(server.rows.find(other => other.id === id), { size: number % 3000 })
    table.value.applyChanges({ update: [{ ...row }] })
  },
}

test.each(['local', 'remote'])('a word that is typed while %s rows move is saved whole, and in its own row', async kind => {
  const scene = await mountEditable({ kind, pageSize: 20, maxPages: 2, sortBy: [{ key: 'size' }] })
  const expected = []
  await clickCell(3, 1)
  for (const [turn, burst] of sampleBursts(Object.keys(disturbances), { count: 25, maxWait: 3 }).entries()) {
    await expect.poll(focusedCell).not.toBeNull()
    await press('Row ')
    const id = Number(shown(focusedCell()[0], 0))
    await playBurst(burst, disturbances, { ...scene, id })
    await press(`w${turn}{Enter}`)
    await frames()
    expected.push([id, 'name', `Row w${turn}`])
    expect(scene.server.saved(), JSON.stringify(burst)).toEqual(expected)
    const ids = drawnRows().filter(row => !row.ariaBusy).map(row => row.cells[0].textContent)
    expect(new Set(ids).size, 'no row twice').toBe(ids.length)
  }
  await expect.poll(scene.edits).toEqual([])
})
