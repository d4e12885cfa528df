import { expect } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { reactive } from 'vue'
import { mountTable, rowElement } from './support.ts'
import './loadedChunks.ts'

export const columns = [
  { title: 'Id', key: 'id' },
  { title: 'Name', key: 'name', editable: true },
  { title: 'Size', key: 'size', type: 'number', align: 'end', editable: true, rules: [size => size >= 0 || 'Not below zero'] },
]

export const recordAt = id => ({ id, name: `Row ${id}`, size: id * 10 })
export const records = count => Array.from({ length: count }, (_, id) => recordAt(id))

/**
 * A server that sorts, searches and saves. While `held` is true, saves wait for `answer()` or `refuse()`, and while
 * `pagesHeld` is, pages wait for `releasePages()` with the rows as they were when they were asked for.
 */
export function editServer (rows) {
  const waitingSaves = []
  const waitingPages = []
  const server = {
    rows,
    saves: [],
    requests: [],
    held: false,
    pagesHeld: false,
    saved: () => server.saves.map(({ item, key, value }) => [item.id, key, value]),
    answer: () => waitingSaves.shift().resolve(),
    refuse: error => waitingSaves.shift().reject(typeof error === 'string' ? new Error(error) : error),
    releasePages () {
      server.pagesHeld = false
      for (const resolve of waitingPages.splice(0)) resolve()
    },
    async load (request) {
      server.requests.push(request)
      const { search, sortBy: [sort], offset, limit } = request
      const matches = server.rows.filter(row => row.name.includes(search))
      if (sort) matches.sort((a, b) => (a[sort.key] > b[sort.key] ? 1 : -1) * (sort.order === 'desc' ? -1 : 1))
      const answer = { items: matches.slice(offset, offset + limit).map(row => ({ ...row })), total: matches.length }
      if (server.pagesHeld) await new Promise(resolve => waitingPages.push(resolve))
      return answer
    },
    async save (change) {
      server.saves.push(change)
      if (server.held) await new Promise((resolve, reject) => waitingSaves.push({ resolve, reject }))
      return { ...Object.assign(server.rows.find(row => row.id === change.item.id), { [change.key]: change.value }) }
    },
  }
  return server
}

/** Mounts an editable table on local or remote rows, and waits until it can be edited. */
export async function mountEditable ({ kind = 'local', rows = records(300), ...props } = {}, { models = [], ...options } = {}) {
  const server = editServer(rows)
  const data = kind === 'local' ? { items: reactive(rows.map(row => ({ ...row }))) } : { source: server.load, debounce: 0 }
  const given = { headers: columns, ...data, save: server.save, edits: [], sortBy: [], ...props }
  const mounted = mountTable(given, { models: ['edits', 'sortBy', ...models], ...options })
  await expect.poll(() => document.querySelector('[role=grid] tbody [data-index]:not([aria-busy])')).not.toBeNull()
  const edits = () => mounted.props.edits.map(({ item, key, text, status }) => [item.id, key, text, status])
  return { ...mounted, server, edits }
}

export const cell = (line, column) => rowElement(line).cells[column]
export const clickCell = (line, column) => userEvent.click(cell(line, column))
export const press = keys => userEvent.keyboard(keys)
export const button = name => page.getByRole('button', { name, exact: true })
export const openField = () => document.querySelector('.v-infinite-editor--open input:not([type=hidden])')
export const message = () => document.querySelector('.v-infinite-editor__message')?.textContent.trim()
export const notice = () => document.querySelector('.v-infinite-edit-notice [role=alert]')?.innerText.replace(/\s+/g, ' ')

/** What a cell shows, without its editor and what is only spoken. */
export function shown (line, column) {
  const copy = cell(line, column).cloneNode(true)
  for (const part of copy.querySelectorAll('.v-infinite-editor, .v-infinite-announcer')) part.remove()
  return copy.textContent
}

/** The line and the column that have the focus. */
export function focusedCell () {
  const focused = document.activeElement.closest('td')
  return focused && [Number(focused.parentElement.dataset.index), focused.cellIndex]
}

export const expectFocus = (line, column) => expect.poll(focusedCell).toEqual([line, column])

export function paste (text) {
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', text)
  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
}

/** Pastes through the real clipboard, so that a field's own handling shows too. */
export async function pasteReally (text) {
  const write = event => {
    event.preventDefault()
    event.stopImmediatePropagation()
    event.clipboardData.setData('text/plain', text)
  }
  addEventListener('copy', write, { once: true, capture: true })
  await press('{Control>}cv{/Control}')
}

/** Presses Ctrl+C, and gives what that put on the clipboard. */
export async function copy () {
  let text
  addEventListener('copy', event => text = event.clipboardData.getData('text/plain'), { once: true })
  await press('{Control>}c{/Control}')
  return text
}
