import { expect } from 'vitest'
import { mountEditable, press, records, shown } from './editingSupport.ts'
import { drawnRows, indexOf } from './support.ts'

/** A function whose calls wait until the test answers or refuses them, oldest first. */
export function heldCalls (answer = () => undefined) {
  const waiting = []
  const call = given => new Promise((resolve, reject) => {
    call.calls.push(given)
    waiting.push({ given, resolve, reject })
  })
  call.calls = []
  call.waiting = waiting
  call.answer = (...own) => {
    const { given, resolve } = waiting.shift()
    resolve(own.length > 0 ? own[0] : answer(given))
  }
  call.refuse = error => waiting.shift().reject(typeof error === 'string' ? new Error(error) : error)
  return call
}

export const httpError = (status, data) => Object.assign(new Error(`Status ${status}`), { response: { status, data } })

/** An editable table with `create` and `remove`, which both wait. */
export async function mountBackOffice ({ rows = records(300), ...props } = {}, { models = [], ...options } = {}) {
  let nextId = 1000
  const create = heldCalls(values => {
    rows.push({ name: '', size: 0, ...values, id: nextId++ })
    return { ...rows.at(-1) }
  })
  const remove = heldCalls(gone => {
    for (const { id } of gone) rows.splice(rows.findIndex(row => row.id === id), 1)
  })
  const mounted = await mountEditable({ rows, create, remove, ...props }, { models, ...options })
  return { ...mounted, create, remove }
}

/** What the drawn rows show in a column. */
export const column = at => drawnRows().filter(row => !row.ariaBusy).map(row => shown(indexOf(row), at))
export const refusal = () => document.querySelector('.v-infinite-edit-notice.v-infinite-failure')?.textContent.trim()
export const buttons = () => [...document.querySelectorAll('.v-infinite-edit-notice button')].map(({ textContent }) => textContent)
export const undo = () => press('{Control>}z{/Control}')
export const redo = () => press('{Control>}{Shift>}z{/Shift}{/Control}')
export const expectCalls = (call, count) => expect.poll(() => call.calls.length).toBe(count)

export function tap (element) {
  element.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' }))
  element.closest('tr').focus({ preventScroll: true })
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }))
}
