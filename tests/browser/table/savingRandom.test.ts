import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SaveConflict } from 'vuetify-infinite'
import { frames } from '../support/app.ts'
import { button, cell, columns, focusedCell, mountEditable, press, records, shown } from './editingSupport.ts'
import { buttons, column, redo, undo } from './savingSupport.ts'
import { drawnRows, indexOf, scrollTo } from './support.ts'

const STEPS = [
  'edit', 'edit', 'edit', 'edit', 'undo', 'undo', 'redo', 'add', 'remove', 'sort',
  'colleague', 'colleague', 'colleague', 'accept', 'accept', 'accept', 'refuse',
]
const turns = fc.record({ step: fc.constantFrom(...STEPS), at: fc.nat(1), isPushed: fc.boolean() })
const seed = Number(import.meta.env.VITE_SEED ?? 7)
const scripts = fc.sample(fc.array(turns, { minLength: 70, maxLength: 70 }), { seed, numRuns: 2 })
const cases = ['local', 'remote'].flatMap(kind => ['cell', 'row'].map((saveOn, at) => [kind, saveOn, scripts[at]]))

/** Writes wait until the script lets them through. It notes each value that a save replaces. */
function versionedServer (rows) {
  const waiting = []
  const replaced = []
  const later = carryOut => new Promise((resolve, reject) => waiting.push(isAccepted => {
    try {
      if (isAccepted) resolve(carryOut())
      else reject(new Error('Offline'))
    } catch (error) {
      reject(error)
    }
  }))
  let nextId = 1000

  const save = ({ item: { id, version }, key, value }) => later(() => {
    const row = rows.find(other => other.id === id)
    if (row.version !== version) throw new SaveConflict({ ...row })
    replaced.push(row[key])
    return { ...Object.assign(row, { [key]: value, version: version + 1 }) }
  })
  const create = values => later(() => ({ ...rows[rows.push({ size: 1, ...values, id: nextId++, version: 0 }) - 1] }))
  const remove = ([{ id }]) => later(() => void rows.splice(rows.findIndex(row => row.id === id), 1))
  return { waiting, replaced, props: { save, create, remove } }
}

test.each(cases)('among %s rows that are saved by %s, a user and a colleague lose nothing', async (kind, saveOn, script) => {
  const rows = records(8).map(row => ({ ...row, version: 0 }))
  const { waiting, replaced, props: functions } = versionedServer(rows)
  const { table, props } = await mountEditable({ kind, rows, saveOn, headers: columns, height: 1000, ...functions })
  /** The colleague's values that were on screen when the user chose to overwrite them. */
  const seen = new Set()
  const added = []
  let count = 0

  const lineAt = at => indexOf(drawnRows().find(row => shown(indexOf(row), 0) === String(rows[at].id)))
  const click = element => element.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
  const steps = {
    async edit ({ at }) {
      if (!column(0).includes(String(rows[at].id))) return
      cell(lineAt(at), 1).parentElement.focus()
      click(cell(lineAt(at), 1))
      await frames()
      const [line] = focusedCell()
      if (cell(line, 0).closest('.v-infinite-row--going')) return
      await press(`m${++count}`)
      // The editor shows what its cell holds, if that has changed.
      for (const { item } of props.edits.filter(({ text }) => text === `m${count}`)) seen.add(item.name)
      await press('{Enter}')
    },
    async add () {
      await button('Add row').click()
      await press(`n${++count}{Tab}${count}{Enter}`)
      added.push(count)
    },
    remove: ({ at }) => rows.length > 7 && rows[at].id < 1000 && void table.value.removeRows([rows[at].id]),
    async undo () {
      if (props.edits.some(({ newRow }) => newRow)) return
      const hadFailed = props.edits.filter(({ status }) => status !== 'saving')
      await undo()
      // A cell whose edit is dropped shows its value, and a redo is then meant for that.
      for (const { item } of hadFailed) if (column(1).includes(item.name)) seen.add(item.name)
    },
    redo,
    colleague ({ at, isPushed }) {
      Object.assign(rows[at], { name: `theirs ${++count}`, version: rows[at].version + 1 })
      if (isPushed) table.value.applyChanges({ update: [{ ...rows[at] }] })
    },
    accept: ({ at }) => waiting.splice(at % waiting.length, 1)[0]?.(true),
    refuse: ({ at }) => waiting.splice(at % waiting.length, 1)[0]?.(false),
    sort: ({ isPushed }) => props.sortBy = [{ key: 'size', order: isPushed ? 'asc' : 'desc' }],
  }

  async function settle () {
    await frames()
    await expect.poll(() => drawnRows().some(row => row.ariaBusy)).toBe(false)
    const ids = column(0).filter(Boolean)
    expect(new Set(ids).size, 'no row twice').toBe(ids.length)
    expect(replaced.filter(value => String(value).startsWith('theirs') && !seen.has(value)), 'overwritten unseen').toEqual([])
  }

  for (const turn of script) {
    await steps[turn.step](turn)
    await settle()
  }

  // The user deals with every notice, and leaves each conflict to the colleague.
  await expect.poll(async () => {
    for (const answer of waiting.splice(0)) answer(true)
    await settle()
    const name = ['Take theirs', 'Retry', 'Save', 'Close'].find(other => buttons().includes(other))
    if (name) await button(name).first().click()
    return [props.edits, waiting, buttons()]
  }, { timeout: 30_000, interval: 1 }).toEqual([[], [], []])

  expect(rows.filter(({ id }) => id >= 1000).map(({ size }) => size).sort(), 'each new row is created once').toEqual(added.sort())
  table.value.applyChanges({ update: rows.map(row => ({ ...row })) })
  await scrollTo(0)
  await expect.poll(() => column(1).sort()).toEqual(rows.map(({ name }) => name).sort())
}, 120_000)
