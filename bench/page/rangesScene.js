import { h, ref, shallowRef } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { TABLE_HEIGHT } from './data.js'
import { createStage, painted, until, untilChanged } from './stage.js'

const KEYS = Array.from({ length: 10 }, (_, at) => `c${at}`)
const CELLS = 10_000

const press = (key, modifiers) =>
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...modifiers }))

/** 100,000 reactive rows of ten numbers, with a range. `saver` is the prop that saves them, after a task each time. */
export async function createScene ({ saver }) {
  const rowAt = id => ({ id, ...Object.fromEntries(KEYS.map(key => [key, id])) })
  const items = ref(JSON.parse(JSON.stringify(Array.from({ length: 100_000 }, (_, id) => rowAt(id)))))
  const headers = KEYS.map(key => ({ key, title: key, type: 'number', editable: true, rules: [value => value >= 0 || 'Too low'] }))
  const range = shallowRef(null)
  const calls = { saved: 0, running: 0, most: 0 }

  async function save (changes) {
    calls.most = Math.max(calls.most, ++calls.running)
    await scheduler.postTask(() => {})
    calls.running--
    calls.saved += changes.length ?? 1
  }

  const props = { headers, height: TABLE_HEIGHT, selectCells: true, [saver]: save, 'onUpdate:cellRange': next => range.value = next }
  createStage(() => h(InfiniteDataTable, { ...props, items: items.value, cellRange: range.value })).value = true
  const firstCell = await until(() => document.querySelector('tbody [data-index] td'), 'a row')
  firstCell.dispatchEvent(new MouseEvent('click', { bubbles: true }))
  await painted()
  const isDone = count => calls.saved === count && !document.querySelector('.v-infinite-saving')

  return {
    async select (isAll) {
      press('Escape')
      press('ArrowRight', { shiftKey: true, ctrlKey: true })
      if (isAll) press('ArrowDown', { shiftKey: true, ctrlKey: true })
      await painted()
    },

    async extend (steps) {
      for (let step = 0; step < steps; step++) {
        const before = range.value
        press(step % 2 ? 'ArrowRight' : 'ArrowLeft', { shiftKey: true })
        await until(() => range.value !== before, 'another range')
      }
    },

    async paste (width) {
      const clipboardData = new DataTransfer()
      const lineAt = (_, row) => Array.from({ length: width }, (__, column) => row + column + 0.5).join('\t')
      clipboardData.setData('text/plain', Array.from({ length: CELLS / width }, lineAt).join('\n'))
      await scheduler.postTask(() => document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })))
      await untilChanged(document.body, () => isDone(CELLS), 'the saved cells')
      return calls.most
    },

    async undo () {
      press('z', { ctrlKey: true })
      await untilChanged(document.body, () => isDone(2 * CELLS), 'the cells as they were')
    },
  }
}
