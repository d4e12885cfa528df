import { isEmpty } from '../../../source/typedValues.ts'
import type { Written } from '../../core/cellWriter.ts'
import { mapped, type Work } from '../../rows/local/steps.ts'
import type { EditingCore } from '../types.ts'
import { AT_ONCE } from './actionRunner.ts'
import type { Action, Input } from './editStore.ts'
import type { History } from './history.ts'
import type { CellAddress, Change } from './records.ts'
import type { Edit, Edits } from './useEdits.ts'
import { type Entered, useJudge } from './useJudge.ts'

/** Gives nothing for a cell that cannot be edited. */
type ToEntered<Given> = (given: Given) => Entered | undefined

/** The ways from what was entered to an action. */
export interface Submit {
  /** Whether a row's cells wait for one another. */
  isByRow: (id: unknown) => boolean
  /** Saves a cell's draft or holds it for its row, or tries its failed save again. Returns false if it is refused. */
  cell: (cell: CellAddress<unknown>) => boolean
  /** Saves all that a row has, or nothing of it. Returns false if a cell is refused. */
  row: (id: unknown) => boolean
  /** Sends failed saves again. */
  retry: (failed: readonly Edit[]) => void
  /**
   * Makes one action of values that do not come from the editor.
   * With `since`, a time of the records' clock, they replace older drafts and yield to newer ones. Without, all drafts stay.
   */
  many: <Given>(list: readonly Given[], toEntered: ToEntered<Given>, since?: number) => Promise<Written>
  /** The edits that failed in one request with this one, and this one. */
  failedWith: (edit: Edit) => Edit[]
}

export interface SubmitOptions {
  edits: Edits
  history: History<unknown>
  canEdit: (item: unknown, key: string) => boolean
}

export function useSubmit (core: EditingCore, { edits, history, canEdit }: SubmitOptions): Submit {
  const { props, values } = core
  const { store, ofCell, ofRow } = edits
  const newJudge = useJudge(core)
  const isNew = (id: unknown): boolean => store.records.get(id)?.isNew ?? false
  const isByRow = (id: unknown): boolean => props.saveOn === 'row' || isNew(id)

  function commit (inputs: readonly Input<unknown>[], isWhole: boolean): ReturnType<typeof store.commit> {
    const action = store.commit(inputs, { isWhole })
    history.add(action.changes)
    return action
  }

  const failedWith = ({ id, change }: Edit): Edit[] => ofRow(id).filter(other => other.status === 'failed'
    && other.change?.action === change?.action && other.isConflict === change?.failure?.isConflict)

  function cell (address: CellAddress<unknown>): boolean {
    const edit = ofCell(address)
    if (edit?.status === 'failed') retry(failedWith(edit))
    if (edit?.status !== 'draft') return edit?.status !== 'removed'

    const input = newJudge()(edit)
    if (input.isHeld) store.setDraft(edit, input.entry)
    else commit([{ ...input, isHeld: isByRow(edit.id) }], false)
    return !input.isHeld
  }

  /** A new row's rules hold for the cells that were left as they were too. */
  function untouchedIn (id: unknown, item: unknown): Entered[] {
    return values.all.value.flatMap(({ column: { key }, field, write }) => {
      const value = isEmpty(field(item)) ? undefined : field(item)
      return canEdit(item, key) && !ofCell({ id, key }) ? { id, item, key, text: write(value), value } : []
    })
  }

  function row (id: unknown): boolean {
    if (store.isRemoved(id)) return false
    const item = store.itemOf(id)
    const waiting = ofRow(id).filter(({ key, status }) => status !== 'saving' && canEdit(item, key))
    // What follows a `create` is saved on the created row, where an empty cell would overwrite the server's default.
    const isToBeCreated = isNew(id) && ofRow(id).every(({ status }) => status !== 'saving')
    const untouched = isToBeCreated ? untouchedIn(id, item) : []
    // A rule that asks a server was asked when its cell was entered.
    const isAsked = ({ change }: Edit): boolean => change?.state === 'held' && change.check !== undefined
    const asked = waiting.filter(isAsked).map(edit => ({ ...edit, entry: edit.change!.entry, check: edit.change!.check }))
    const inputs: Input<unknown>[] = [...asked, ...[...waiting.filter(edit => !isAsked(edit)), ...untouched].map(newJudge())]

    const refused = inputs.filter(({ isHeld }) => isHeld)
    for (const input of refused) store.setDraft(input, input.entry)
    if (refused.length > 0) return false
    const needed = inputs.filter(input => input.check ?? ofCell(input) ?? !isEmpty(input.entry.value))
    commit(needed.length > 0 ? needed : inputs, true)
    return true
  }

  function retry (failed: readonly Edit[]): void {
    for (const id of new Set(failed.map(edit => edit.id).filter(isNew))) row(id)
    const changes = failed.flatMap(({ id, change }) => change?.state === 'failed' && !isNew(id) ? change : [])
    const inputs = changes.map(({ row: { id, item }, key, entry, check }) => ({ id, item, key, entry, check, keepsDraft: true }))
    commit(inputs, changes.some(({ action }) => action.isWhole))
  }

  const isSaved = ({ row: record, key, state, entry }: Change<unknown>): boolean =>
    state === 'saved' || (state === 'dropped' && store.records.has(record, key, entry.value))

  async function countWhenEnded ({ changes, ended }: Action<unknown>): Written['ended'] {
    await ended
    const saved = changes.filter(isSaved).length
    return { saved, refused: changes.length - saved }
  }

  function* enterMany<Given> (list: readonly Given[], toEntered: ToEntered<Given>, since?: number): Work<Written> {
    const judge = newJudge()
    const judged = yield* mapped(list, given => {
      const entered = toEntered(given)
      return entered && judge(entered)
    }, AT_ONCE)
    const inputs = judged.filter(input => input !== undefined)
    const isWhole = props.saveOn === 'row'
    const heldUp = new Set(inputs.filter(({ id, isHeld }) => isNew(id) || (isWhole && isHeld)).map(({ id }) => id))
    const mark = (input: Input<unknown>): Input<unknown> =>
      ({ ...input, since, keepsDraft: since === undefined, isHeld: input.isHeld || heldUp.has(input.id) })
    const marked = yield* mapped(inputs, mark, AT_ONCE)

    const action = yield* store.committing(marked, { isWhole })
    history.add(action.changes)
    return { locked: list.length - inputs.length, typedIn: inputs.length - action.changes.length, ended: countWhenEnded(action) }
  }

  const many: Submit['many'] = async (list, toEntered, since) => store.runner.run(enterMany(list, toEntered, since))

  return { isByRow, cell, row, retry, many, failedWith }
}
