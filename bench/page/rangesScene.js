import { h, ref, shallowRef } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { TABLE_HEIGHT } from './data.js'
import { createStage, frames, painted, until, untilChanged } from './stage.js'

const KEYS = Array.from({ length: 10 }, (_, at) => `c${at}`)
const CELLS = 10_000

const press = (key, modifiers) =>
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...modifiers }))

/** By the clock. The browser tells only of those over 50 ms, but a trace of 10,000 saves would be too large to read. */
async function longestTask (work) {
  const durations = [50]
  const observer = new PerformanceObserver(list => durations.push(...list.getEntries().map(({ duration }) => duration)))
  observer.observe({ type: 'longtask' })
  await work()
  await frames(30)
  observer.disconnect()
  return Math.max(...durations)
}

/** 100,000 reactive rows of ten numbers, with a range. `saver` is the prop that saves them, after a task each time. */
export async function createScene ({ saver }) {
  const rowAt = id => ({ id, ...Object.fromEntries(KEYS.map(key => [key, id])) })
  const items = ref(JSON.parse(JSON.stringify(Array.from({ length: 100_000 }, (_, id) => rowAt(id)))))
  const headers = KEYS.map(key => ({ key, title: key, type: 'number', editable: true, rules: [value => value >= 0 || 'Too low'] }))
  const [range, edits] = [shallowRef(null), shallowRef([])]
  const calls = { saved: 0, running: 0, most: 0 }

  async function save (changes) {
    calls.most = Math.max(calls.most, ++calls.running)
    await scheduler.postTask(() => {})
    calls.running--
    calls.saved += changes.length ?? 1
  }

  const listeners = { 'onUpdate:cellRange': next => range.value = next, 'onUpdate:edits': next => edits.value = next }
  const props = { headers, height: TABLE_HEIGHT, selectCells: true, [saver]: save, ...listeners }
  const render = () => h(InfiniteDataTable, { ...props, items: items.value, cellRange: range.value, edits: edits.value })
  createStage(render).value = true
  const firstCell = await until(() => document.querySelector('tbody [data-index] td'), 'a row')
  firstCell.dispatchEvent(new MouseEvent('click', { bubbles: true }))
  await painted()

  const actUntilSaved = (act, count) => longestTask(async () => {
    await scheduler.postTask(act)
    await untilChanged(document.body, () => calls.saved === count && !document.querySelector('.v-infinite-saving'), 'the saved cells')
  })

  return {
    /** Ten cells or a million, with the far corner in view. */
    async select (isAll) {
      press('ArrowRight', { shiftKey: true, ctrlKey: true })
      if (isAll) press('ArrowDown', { shiftKey: true, ctrlKey: true })
      await until(() => document.body.textContent.includes('Sum'), 'the sum')
    },

    /** To and fro by one row. */
    async extend ({ steps, isAll }) {
      const keys = isAll ? ['ArrowUp', 'ArrowDown'] : ['ArrowDown', 'ArrowUp']
      for (let step = 0; step < steps; step++) {
        const before = range.value
        press(keys[step % 2], { shiftKey: true })
        await until(() => range.value !== before, 'another range')
      }
    },

    async paste (width) {
      const clipboardData = new DataTransfer()
      const lineAt = (_, row) => Array.from({ length: width }, (__, column) => row + column + 0.5).join('\t')
      clipboardData.setData('text/plain', Array.from({ length: CELLS / width }, lineAt).join('\n'))
      const event = new ClipboardEvent('paste', { clipboardData, bubbles: true })
      const task = await actUntilSaved(() => document.activeElement.dispatchEvent(event), CELLS)
      return { task, most: calls.most }
    },

    undo: () => actUntilSaved(() => press('z', { ctrlKey: true }), 2 * CELLS),
  }
}
