import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import type { Entry } from '../../values/types.ts'
import type { TableValues } from '../../values/useColumnValues.ts'
import { checkRules } from './checkRules.ts'
import type { CellAddress } from './editStore.ts'
import type { Edits } from './useEdits.ts'

/** Saves a cell's draft, or tries its failed save again. Returns false if it stays a draft, which then says why. */
export type Submit = (cell: CellAddress<unknown>) => boolean

/** The way from a draft to a save: reading, then the rules. What takes time goes on behind the user, as part of the save. */
export function useSubmit ({ store, ofCell }: Edits, values: TableValues, onError: (error: Error) => void): Submit {
  const translate = useMessages(editingTexts)

  /** Gives the entry with its value, and with a message if it must not be saved. */
  function judge ({ item, key }: CellAddress<unknown>, { text, value }: Entry): Entry | Promise<Entry> {
    const { column, field, isSame, parse, select, type } = values.of(key)
    const old = field(item)

    function applyRules (entry: Entry): Entry | Promise<Entry> {
      if (entry.value === undefined || isSame(entry.value, old)) return entry
      const withVerdict = (objection: string | undefined): Entry =>
        ({ ...entry, message: objection === '' ? translate('invalidValue') : objection })
      const objection = checkRules(column, entry.value, onError)
      return objection instanceof Promise ? objection.then(withVerdict) : withVerdict(objection)
    }

    const read = value === undefined ? parse(text, item) : { text, value }
    const isUnmatched = read.value === undefined && type === 'select'
    const entry = isUnmatched && select ? select.match(text, old) : read
    return entry instanceof Promise ? entry.then(applyRules) : applyRules(entry)
  }

  function commitLater (cell: CellAddress<unknown>, draft: Entry, first: Promise<Entry>): void {
    let pending: Promise<Entry> | undefined = first
    // Its turn may come later than its failure.
    first.catch(() => {})
    store.commit(cell, draft, async () => {
      const judging = pending ?? judge(cell, draft)
      pending = undefined
      const entry = await judging
      if (entry.message !== undefined) throw new Error(entry.message)
      return entry
    })
  }

  return cell => {
    const edit = ofCell(cell)
    if (edit?.status === 'failed') store.retry(cell)
    if (edit?.status !== 'draft') return edit?.status !== 'removed'

    const draft = { text: edit.text, value: edit.value }
    const entry = judge(edit, draft)
    if (entry instanceof Promise) commitLater(edit, draft, entry)
    else if (entry.message === undefined) store.commit(edit, entry)
    else store.setDraft(edit, { ...draft, message: entry.message })
    return ofCell(cell)?.status !== 'draft'
  }
}
