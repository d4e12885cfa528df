import { markRaw, toRaw } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { toError, unexpected } from '../../source/errors.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { idText, toId } from '../../source/valueKey.ts'
import { MAX_WRITTEN } from '../../values/clipboard.ts'
import { rawText } from '../../values/rawText.ts'
import { NewRow } from '../base/newRow.ts'
import { isObject } from '../values/cellField.ts'
import type { Entry } from '../values/types.ts'
import type { Editing } from './editors/editingContext.ts'
import { canSave } from './editors/useCells.ts'
import { rowsWithIds } from './rows/findRows.ts'
import { MAX_REMOVED, type Removing } from './rows/useRemoving.ts'
import type { CellValue, EditingMethods } from './types.ts'

type Found = Map<unknown, unknown>

/** What a user can do, from code. A mistake in the call throws; what the rows do not allow is refused on screen. */
export function useEditMethods (editing: Editing, removing: Removing): EditingMethods<unknown> {
  const { core, edits, cells, editor, submit, leading } = editing
  const { props, columns, values, rows, cursor, feedback } = core
  const translate = useMessages(editingTexts)

  function need (method: string, prop: string, isGiven: unknown): void {
    if (!isGiven) throw new Error(`${method} needs the table's \`${prop}\`.`)
  }

  function checkList (method: string, list: unknown, limit: number, name: string): void {
    if (!Array.isArray(list)) throw unexpected(`${method} needs a list of ${name}`, list)
    if (list.length <= limit) return
    feedback.refuse(translate(name === 'ids' ? 'tooManyToDelete' : 'tooManyToChange', limit))
    throw new RangeError(`${method} takes at most ${limit.toLocaleString('en')} ${name}, but got ${list.length.toLocaleString('en')}.`)
  }

  function checkCell (method: string, id: unknown, key: unknown): void {
    if (id == null) throw unexpected(`${method} needs a row's id`, id)
    if (typeof key !== 'string' || !columns.byKey.value.has(key)) throw unexpected(`${method} needs the key of a column`, key)
  }

  /** Acts at once if the rows are at hand. Resolves with false if one is missing. */
  async function withRows (given: readonly unknown[], act: (found: Found) => boolean | Promise<boolean>): Promise<boolean> {
    const ids = new Set(given.map(toId))
    let found: Found
    try {
      const finding = rowsWithIds(core, ids, leading.all().map(({ row }) => row))
      found = finding instanceof Promise ? await finding : finding
    } catch (thrown) {
      if (toError(thrown).name !== 'AbortError') feedback.refuse(translate('rowsNotFound'), toError(thrown))
      return false
    }
    const acting = act(found)
    const missing = [...ids].filter(id => !found.has(id))
    if (missing.length > 0) feedback.refuse(translate('rowsNotFound'), new Error(`No row in the list has the id ${idText(missing[0])}.`))
    return await acting && missing.length === 0
  }

  /** A value that is not of the column's type, or none of its options, is read as if it were typed. */
  function toEntry (key: string, value: unknown): Entry {
    const { type, format, select, normalize, write } = values.of(key)
    if (cells.hasSlot(key)) return { text: write(value), value: value ?? null }
    if (isEmpty(value)) return { text: '', value: undefined }
    const isListed = (id: unknown): boolean => !select?.labels.listed || select.labels.find(id) !== undefined
    const isOfType = select ? select.idsIn(value).every(isListed) : type !== 'text' && format.valueType()?.normalize(value) !== undefined
    return isOfType ? { text: write(value), value: normalize(value) } : { text: rawText(value), value: undefined }
  }

  async function enter (list: readonly CellValue[], found: Found): Promise<boolean> {
    const lastOfEach = new Map(list.map(cell => [`${idText(toId(cell.id))} ${cell.key}`, { ...cell, item: found.get(toId(cell.id)) }]))
    let isAnyLocked = false
    const { ended } = await submit.many([...lastOfEach.values()], ({ item, key, value }) => {
      if (item === undefined) return undefined
      if (cells.canEdit(item, key)) return { id: edits.idOf(item), item, key, ...toEntry(key, value) }
      if (!isAnyLocked) cells.explainLock(item, key, new Error(`setCells has left out "${key}", which cannot be edited.`))
      isAnyLocked = true
      return undefined
    })
    return (await ended).refused === 0 && !isAnyLocked
  }

  function openAt (item: unknown, key: string): boolean {
    editor.leave()
    const line = rows.lineOf(item, 0)
    if (line === undefined) leading.add(item)
    cursor.moveTo(line ?? rows.lineOf(item, 0)!, key)
    editor.open()
    return editor.isOpen.value
  }

  return {
    addRow (given = {}) {
      need('addRow', 'create', props.create)
      if (!isObject(given) || Array.isArray(given)) throw unexpected('addRow takes an object with the values to start with', given)
      const item = markRaw(Object.assign(new NewRow(), toRaw(given)))
      const key = cursor.columns.value.find(other => cells.canEdit(item, other))
      if (key === undefined) return feedback.refuse(translate('nothingToEnter'), cells.error.value ?? new Error('A new row needs a column that is `editable`.'))
      openAt(item, key)
    },
    removeRows (ids) {
      need('removeRows', 'remove', props.remove)
      checkList('removeRows', ids, MAX_REMOVED, 'ids')
      return withRows(ids.filter(id => !removing.isGone(toId(id))), found => removing.remove([...found.values()]))
    },
    setCells (list) {
      need('setCells', 'save', canSave(props))
      checkList('setCells', list, MAX_WRITTEN, 'cells')
      const copy = list.map(cell => ({ ...cell }))
      for (const { id, key } of copy) checkCell('setCells', id, key)
      return withRows(copy.map(({ id }) => id), found => enter(copy, found))
    },
    editCell (id, key) {
      need('editCell', 'save', canSave(props))
      checkCell('editCell', id, key)
      return withRows([id], found => {
        const item = found.get(toId(id))
        if (item === undefined) return false
        if (cells.canEdit(item, key) && cursor.columns.value.includes(key)) return openAt(item, key)
        cells.explainLock(item, key, new Error(`editCell cannot open "${key}", which is hidden or cannot be edited.`))
        return false
      })
    },
  }
}
