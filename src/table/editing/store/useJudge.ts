import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { NewRow } from '../../base/newRow.ts'
import type { Entry } from '../../values/types.ts'
import type { EditingCore } from '../types.ts'
import { checkRules } from './checkRules.ts'
import type { Input } from './editStore.ts'
import type { CellAddress } from './records.ts'

export type Entered = CellAddress<unknown> & Pick<Entry, 'text' | 'value'>

/** Reads what was entered in some cells, and runs their rules. What is refused is held, with its message. */
export type Judge = (entered: readonly Entered[]) => Input<unknown>[]

/** What takes time becomes a check, which goes on behind the user as part of the save. */
export function useJudge ({ values, feedback: { onError } }: EditingCore): Judge {
  const translate = useMessages(editingTexts)

  /** Gives the entry with its value, and with a message if it must not be saved. */
  function judge ({ item, key, text, value }: Entered): Entry | Promise<Entry> {
    const { column, field, isSame, parse, select, type } = values.of(key)
    const old = field(item)

    function applyRules (entry: Entry): Entry | Promise<Entry> {
      const isUnchanged = isSame(entry.value, old) && !(item instanceof NewRow)
      if (entry.value === undefined || isUnchanged) return entry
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

  return list => {
    // A column that asks a server is asked for its first cell now, and for the others at their turn.
    const slow = new Set<string>()
    return list.map(entered => {
      const { id, item, key, text, value } = entered
      let first = slow.has(key) ? undefined : judge(entered)
      if (first && !(first instanceof Promise)) {
        const { message } = first
        return { id, item, key, entry: message === undefined ? first : { text, value, message }, isHeld: message !== undefined }
      }
      slow.add(key)
      // Its turn may come later than its failure.
      first?.catch(() => {})
      function check (): Entry | Promise<Entry> {
        const judging = first ?? judge(entered)
        first = undefined
        return judging
      }
      return { id, item, key, entry: { text, value }, check }
    })
  }
}
