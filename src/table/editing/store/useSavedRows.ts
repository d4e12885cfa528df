import { isReadonly, toRaw } from 'vue'
import { repeatedId, unexpected } from '../../../source/errors.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { isObject } from '../../values/cellField.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import type { CellChange, EditingCore } from '../types.ts'

/** In a longer list of local rows, a new row takes a moment to arrive. */
const REPLACED_AT_ONCE = 2000

/** Takes the change, what `save` has answered, and the row as it is now. Gives the row as it then is. */
export type ApplySave = (change: CellChange, answer: unknown, current: unknown) => unknown

/** Brings what has been saved into the rows. */
export function useSavedRows (core: EditingCore): ApplySave {
  const { props, query, values, data: { rows }, identity: { idOf, readId }, feedback: { onError, refuse } } = core

  /** Taking a whole response for the row would empty its cells. */
  function toRow (answer: unknown, expected: unknown, column: ColumnValues): unknown {
    if (!isObject(answer)) return undefined
    const isRow = idOf(expected) === undefined ? column.field(answer) !== undefined : idOf(answer) === idOf(expected)
    if (isRow) return answer
    onError(unexpected('`save` must return the saved row, with its id (`item-value`), or nothing', answer))
    return undefined
  }

  /** A row whose id was edited is another row. */
  function replace (current: unknown, next: unknown): void {
    const changes = { add: [], update: [next], remove: [], index: 0 }
    if (idOf(next) === idOf(current)) return rows.applyChanges(changes)
    const index = rows.isPaged() ? rows.lineOf(current, 0) : props.items.indexOf(current)
    rows.applyChanges({ add: [next], update: [], remove: [readId(current)], index: Math.max(0, index ?? 0) })
  }

  function applyRemote (current: unknown, next: unknown, isComplete: boolean): void {
    const { search, filters, sortBy, params } = query.forSource()
    const mayHaveMoved = ![search, filters, sortBy, Object.keys(params)].every(isEmpty)
    // Only where the server has more to say do the rows in view load again.
    const isSettled = isComplete && !mayHaveMoved && idOf(next) === idOf(current) && rows.update(next)
    if (!isSettled) replace(current, next)
  }

  function applyLocal (change: CellChange, returned: unknown, current: unknown, column: ColumnValues): unknown {
    // Then it is for `save` to change the app's state.
    const isLocked = isReadonly(props.items) || Object.isFrozen(toRaw(props.items))
    if (isLocked) return returned ?? column.withField(current, change.value)

    const isSetByApp = current === change.item && !column.isSame(column.field(current), change.previous)
    if (idOf(current) === undefined) {
      if (returned) Object.assign(current as object, returned)
      else if (!isSetByApp) column.setField(current, change.value)
      rows.refresh()
      return current
    }
    const saved = returned ?? column.withField(current, change.value)
    if (idOf(saved) !== idOf(current) && rows.find(saved) !== undefined) {
      // Putting it in would replace the row that has this id already.
      const error = repeatedId(readId(saved))
      refuse(error.message, error)
      return current
    }
    // The old row would show the old value meanwhile, and the next save would be compared with that.
    const isSlow = props.items.length > REPLACED_AT_ONCE && idOf(saved) === idOf(current)
    if (returned && isSlow) column.setField(toRaw(current), column.field(returned))
    const isInPlace = !returned && idOf(saved) === idOf(current) && (isSetByApp || column.setField(current, change.value))
    const next = isInPlace ? current : saved
    replace(current, next)
    return next
  }

  return (change, answer, current) => {
    const column = values.of(change.key)
    column.select?.rememberHolders(change.item)
    const expected = column.withField(current, change.value)
    const returned = toRow(answer, expected, column)
    if (!rows.isPaged()) return applyLocal(change, returned, current, column)

    // Only the server knows all that hangs on such a value.
    const holdsOption = Boolean(column.select?.field.holdersIn(expected).length)
    const showsOtherField = holdsOption || column.column.read(expected) !== column.field(expected)
    applyRemote(current, toRaw(returned ?? expected), returned !== undefined || !showsOtherField)
    return returned ?? expected
  }
}
