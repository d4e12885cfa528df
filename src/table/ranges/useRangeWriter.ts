import { computed, type Ref, shallowReactive, shallowRef, watch } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import { toError } from '../../source/errors.ts'
import type { ClipboardCell } from '../../values/clipboard.ts'
import type { CellInput, CellWriter } from '../core/cellWriter.ts'
import type { RangesCore } from './types.ts'
import type { RangeReader, Target } from './useRangeReader.ts'

/** What an action has come to. `saved` and `refused` follow when its saves have ended. */
export interface Summary {
  locked: number
  typedIn: number
  /** Cells of a block that lie past the last row or column. */
  outside: number
  saved?: number
  refused?: number
}

/** The cell for a place among an action's rows and columns. Where there is none, nothing is written. */
export type Pattern = (row: number, column: number) => ClipboardCell | undefined

export interface Writing extends Target {
  keys: string[]
  patternFor: (items: readonly unknown[]) => Pattern
  /** How many cells the user means to write, if some may find no place. */
  count?: number
}

export type Write = (writing: Writing) => void

export interface RangeWriter {
  /** Undefined, with a refusal, in a table that cannot be edited. Must be called when the user acts. */
  begin: () => Write | undefined
  summary: Readonly<Ref<Summary | undefined>>
  /** Rows are being read for an action. */
  isReading: Readonly<Ref<boolean>>
  cancel: () => void
  /** Calls off the last action, if that still waits for its rows. Returns whether it has. */
  takeBack: () => boolean
}

/** Writes the cells of a range as one action. Actions land in the order in which the user made them. */
export function useRangeWriter (core: RangesCore, reader: RangeReader): RangeWriter {
  const { rows, identity: { idOf }, cursor, tasks, feedback } = core
  const translate = useMessages(rangeTexts)
  const summary = shallowRef<Summary>()
  const actions = (): number | undefined => core.cellWriter()?.actions()
  const waiting = shallowReactive(new Set<AbortController>())
  let last: Promise<void> = Promise.resolve()

  watch([() => cursor.moves.value, actions], () => {
    summary.value = undefined
  }, { flush: 'sync' })

  function toInputs ({ slots, keys, patternFor }: Writing, items: readonly unknown[]): CellInput[] {
    const pattern = patternFor(items)
    // What the user saw of a row decides whether somebody else has changed it since.
    const seen = new Map(slots.flatMap(({ row }) => idOf(row) === undefined ? [] : [[idOf(row), row]]))
    return items.flatMap((item, row) => keys.flatMap((key, column) => {
      const cell = pattern(row, column)
      return cell ? { item: seen.get(idOf(item)) ?? item, key, cell } : []
    }))
  }

  async function commit (write: ReturnType<CellWriter['begin']>, inputs: CellInput[], { count }: Writing): Promise<void> {
    const { ended, ...leftOut } = await write(inputs)
    const begun = { ...leftOut, outside: (count ?? inputs.length) - inputs.length }
    const action = actions()
    summary.value = begun
    const counts = await ended
    if (action === actions()) summary.value = { ...begun, ...counts }
  }

  function writeLater (writing: Writing, query: string, land: (items: readonly unknown[]) => void): void {
    const own = new AbortController()
    const earlier = last
    waiting.add(own)
    last = tasks.run(async (signal, report) => {
      const items = typeof writing.rows === 'function' ? await writing.rows(signal, report) : writing.rows
      await earlier
      signal.throwIfAborted()
      if (query === rows.key()) land(items)
      else reader.refuseMoved()
    }, own.signal).catch(thrown => {
      if (toError(thrown).name !== 'AbortError') feedback.refuse(translate('rangeNotRead'), toError(thrown))
    }).finally(() => {
      waiting.delete(own)
      return earlier
    })
  }

  function begin (): Write | undefined {
    const writer = core.cellWriter()
    if (!writer?.isOn()) return void feedback.refuse(translate('readOnlyTable'))
    const [write, query] = [writer.begin(), rows.key()]
    feedback.refusal.value = undefined
    summary.value = undefined

    return writing => {
      const land = (items: readonly unknown[]): void =>
        void commit(write, toInputs(writing, items), writing).catch(thrown => feedback.onError(toError(thrown)))
      const { rows: items } = writing
      const mayGoNow = typeof items !== 'function' && waiting.size === 0 && query === rows.key()
      if (mayGoNow) land(items)
      else writeLater(writing, query, land)
    }
  }

  function takeBack (): boolean {
    const own = [...waiting].findLast(({ signal }) => !signal.aborted)
    own?.abort()
    return own !== undefined
  }

  const cancel = (): void => waiting.forEach(own => own.abort())
  return { begin, summary, isReading: computed(() => waiting.size > 0), cancel, takeBack }
}
