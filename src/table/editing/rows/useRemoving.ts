import { type Ref, shallowRef } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toError, TooManyRows } from '../../../source/errors.ts'
import { selectedRows } from '../../selection/selectedRows.ts'
import type { Editing } from '../editors/editingContext.ts'
import { isFinal, refusalText } from '../errors/explainRefusal.ts'

/** The most rows that are deleted at once. */
export const MAX_REMOVED = 10_000

export interface RemovalFailure {
  rows: unknown[]
  message: string
  canRetry: boolean
}

export interface Removing {
  /** Resolves with whether all are gone. */
  remove: (items: readonly unknown[]) => Promise<boolean>
  removeSelected: () => Promise<void>
  /** Whether the row with this id has been deleted here, and has not come back. */
  isGone: (id: unknown) => boolean
  /** What could not be deleted, until the user has dealt with it. */
  failure: Ref<RemovalFailure | undefined>
}

export function useRemoving ({ core, edits, history, editor }: Editing, announce: (text: string) => void): Removing {
  const { identity, selection, tasks, feedback } = core
  const translate = useMessages(editingTexts)
  let isReading = false
  const failure = shallowRef<RemovalFailure>()
  const gone = new Map<unknown, unknown>()
  const calls = new Map<unknown, Promise<boolean>>()

  /** A row that is going already shares the outcome of that call. */
  async function remove (items: readonly unknown[]): Promise<boolean> {
    const earlier = items.flatMap(item => edits.isGoing(edits.idOf(item)) ? calls.get(edits.idOf(item)) ?? [] : [])
    const own = items.map(edits.idOf).filter(id => !edits.isGoing(id))
    const call = removeNow(items)
    for (const id of own) calls.set(id, call)
    const outcomes = await Promise.all(new Set([call, ...earlier]))
    for (const id of own) if (calls.get(id) === call) calls.delete(id)
    return outcomes.every(Boolean)
  }

  async function removeNow (items: readonly unknown[]): Promise<boolean> {
    const targets = items.map(item => ({ id: edits.idOf(item), item }))
    if (targets.some(({ id }) => id === editor.active.value?.id)) editor.stop()
    failure.value = undefined
    const outcome = await edits.store.remove(targets)
    for (const item of outcome.gone) gone.set(identity.idOf(item), item)
    history.value.addRemoval(outcome.gone.map(edits.idOf))
    if (outcome.gone.length > 0) announce(translate('rowsDeleted', outcome.gone.length))

    const failed = [...outcome.errors].filter(([, error]) => error.name !== 'AbortError')
    const errors = [...new Set(failed.map(([, error]) => error))]
    if (errors.length > 0) {
      const rows = [...(failure.value as RemovalFailure | undefined)?.rows ?? [], ...failed.map(([item]) => item)]
      failure.value = { rows, message: refusalText(errors[0], edits.naming()), canRetry: !errors.every(isFinal) }
    }
    return outcome.errors.size === 0
  }

  async function readSelected (): Promise<unknown[]> {
    const shownCount = selection.count.value
    const found = selectedRows(core, MAX_REMOVED)
    const items = Array.isArray(found) ? found : await tasks.run(found)
    // "All" must not come to mean rows that the user has not been told of.
    if (items.length > (shownCount ?? Infinity)) feedback.refuse(translate('listChanged'))
    else if (items.length === 0) feedback.refuse(translate('selectedNotFound'))
    else return items
    core.rows.refresh()
    return []
  }

  function complain (thrown: unknown): never[] {
    const error = toError(thrown)
    if (error instanceof TooManyRows) {
      feedback.refuse(error.maxRows === MAX_REMOVED ? translate('tooManyToDelete', MAX_REMOVED) : translate('selectedNotFound'))
    } else if (error.name !== 'AbortError') {
      feedback.refuse(`${translate('deleteFailed')}. ${error.message}`, error)
    }
    return []
  }

  async function removeSelected (): Promise<void> {
    if (isReading) return
    feedback.refusal.value = undefined
    isReading = true
    const items = await readSelected().catch(complain)
    isReading = false
    if (items.length > 0) await remove(items)
  }

  const isGone = (id: unknown): boolean => gone.has(id) && core.rows.find(gone.get(id)) === undefined
  return { remove, removeSelected, isGone, failure }
}
