import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { NewRow } from '../../base/newRow.ts'
import type { SelectValues } from '../../values/selectValues.ts'
import type { Entry } from '../../values/types.ts'
import type { EditingCore } from '../types.ts'
import { checkRules } from './checkRules.ts'
import type { Input } from './editStore.ts'
import type { CellAddress } from './records.ts'

export type Entered = CellAddress<unknown> & Pick<Entry, 'text' | 'value'>

/** Reads what was entered in a cell, and runs its rules. What is refused is held, with its message. Each action has its own. */
export type Judge = (entered: Entered) => Input<unknown>

type Match = (key: string, select: SelectValues, text: string, old: unknown) => Entry | Promise<Entry>

const withOwnList = (entry: Entry): Entry => Array.isArray(entry.value) ? { ...entry, value: [...entry.value] } : entry

/** What takes time becomes a check, which goes on behind the user as part of the save. */
export function useJudge ({ values, feedback: { onError } }: EditingCore): () => Judge {
  const translate = useMessages(editingTexts)

  /** A block may name the same option a thousand times. */
  function matchOnce (): Match {
    const known = new Map<string, Entry | Promise<Entry>>()
    return (key, select, text, old) => {
      const name = valueKey([key, text, select.isList(old)])
      const match = known.get(name) ?? select.match(text, old)
      if (match instanceof Promise) match.catch(() => known.delete(name))
      known.set(name, match)
      return match instanceof Promise ? match.then(withOwnList) : withOwnList(match)
    }
  }

  /** Gives the entry with its value, and with a message if it must not be saved. */
  function judge ({ item, key, text, value }: Entered, match: Match): Entry | Promise<Entry> {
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
    const entry = isUnmatched && select ? match(key, select, text, old) : read
    return entry instanceof Promise ? entry.then(applyRules) : applyRules(entry)
  }

  return () => {
    const match = matchOnce()
    // A column that asks a server is asked for its first cell now, and for the others at their turn.
    const slow = new Set<string>()
    return entered => {
      const { id, item, key, text, value } = entered
      let first = slow.has(key) ? undefined : judge(entered, match)
      if (first && !(first instanceof Promise)) {
        const { message } = first
        return { id, item, key, entry: message === undefined ? first : { text, value, message }, isHeld: message !== undefined }
      }
      slow.add(key)
      // Its turn may come later than its failure.
      first?.catch(() => {})
      function check (): Entry | Promise<Entry> {
        const judging = first ?? judge(entered, match)
        first = undefined
        return judging
      }
      return { id, item, key, entry: { text, value }, check }
    }
  }
}
