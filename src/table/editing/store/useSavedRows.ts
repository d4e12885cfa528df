import { isReactive, isReadonly, toRaw } from 'vue'
import { repeatedId, toError, unexpected } from '../../../source/errors.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { isPlainObject, valueKey } from '../../../source/valueKey.ts'
import { type Fields, isObject } from '../../values/cellField.ts'
import type { CellChange, EditingCore } from '../types.ts'
import { assignFields, changedSince, type Fingerprints, fingerprintsOf, mergeAnswer } from './mergeAnswer.ts'
import type { ApplyAnswer } from './sender.ts'

/** What a request has come to, for one row. */
interface Outcome {
  saved: CellChange[]
  current: unknown
  next: unknown
  /** The server has given the row. */
  isAnswered: boolean
  /** Something else has changed the row while the request was under way. */
  isOvertaken: boolean
}

/**
 * Brings what has been saved into the rows. The result is called before a request, and what it gives after.
 * `onOtherId` hears of a row that is about to have another id.
 */
export function useSavedRows (
  core: EditingCore, onOtherId: (old: unknown, next: unknown) => void,
): (item: unknown) => ApplyAnswer<unknown> {
  const { props, query, values, data: { rows, local }, identity: { idOf, readId }, feedback: { onError, refuse } } = core

  /** Taking a whole response for the row would empty its cells. */
  function toRow (answer: unknown, expected: unknown, saved: CellChange[]): Fields | undefined {
    if (!isObject(answer)) return undefined
    const hasSavedFields = (): boolean => saved.every(({ key }) => values.of(key).field(answer) !== undefined)
    if (idOf(expected) === undefined ? hasSavedFields() : idOf(answer) === idOf(expected)) return answer
    const giver = saved.length > 0 ? '`save` must return the saved row' : 'SaveConflict needs the current row'
    onError(unexpected(`${giver}, with its id (\`item-value\`)${saved.length > 0 ? ', or nothing' : ''}`, answer))
    return undefined
  }

  /** Only the server knows all that hangs on such a value. */
  function hasUnknownEffects ({ key }: CellChange, row: unknown): boolean {
    const { select, column, field } = values.of(key)
    return Boolean(select?.field.holdersIn(row).length) || column.read(row) !== field(row)
  }

  function applyRemote ({ saved, current, next, isAnswered, isOvertaken }: Outcome): unknown {
    if (idOf(next) !== idOf(current)) {
      onOtherId(current, next)
      const index = Math.max(0, (rows.lineOf(current, 0) ?? 0) - rows.leading())
      rows.applyChanges({ add: [toRaw(next)], update: [], remove: [readId(current)], index })
      return next
    }
    const { search, filters, sortBy, params } = query.forSource()
    const mayHaveMoved = ![search, filters, sortBy, Object.keys(params)].every(isEmpty)
    const isComplete = !isOvertaken && (isAnswered || !saved.some(change => hasUnknownEffects(change, next)))
    // Only where the server has more to say do the rows in view load again.
    const isSettled = isComplete && !mayHaveMoved && rows.update(next)
    if (!isSettled) rows.applyChanges({ add: [], update: [toRaw(next)], remove: [], index: 0 })
    return next
  }

  /** Changes the app's own object, so that whatever else shows it follows. Returns whether that then has what was saved. */
  function changeInPlace (row: Fields, { saved, next, isAnswered }: Outcome): boolean {
    if (isAnswered) assignFields(row, next as Fields)
    return saved.every(({ key }) => {
      const { field, isSame, setField } = values.of(key)
      return isSame(field(row), field(next)) || setField(row, field(next))
    })
  }

  function applyLocal (outcome: Outcome): unknown {
    const { current, next, isAnswered } = outcome
    const row = local.findOriginal(current)
    if (!isObject(row)) return next
    const hasOtherId = idOf(next) !== idOf(current)
    if (hasOtherId && rows.find(next) !== undefined) {
      // Two rows would have this id.
      const error = repeatedId(readId(next))
      refuse(error.message, error)
      return current
    }

    const isLocked = isReadonly(row) || Object.isFrozen(toRaw(row))
    // Only a reactive array is sure to be the app's own, and not one that is filtered from it at each render.
    const isOwnArray = local.isWritable() && isReactive(props.items)
    const isOtherObject = (isAnswered || hasOtherId) && idOf(row) !== undefined && isPlainObject(row)
    const isReplaced = isOwnArray && (isLocked || isOtherObject)
    if (idOf(next) !== undefined) onOtherId(current, next)
    if (!isReplaced && local.isWritable() && !isLocked && changeInPlace(row, outcome)) {
      local.replace(row, row)
      return row
    }
    if (!isReplaced && row === current && valueKey(row) === valueKey(next)) return row

    // Without an id, a row is known by its object.
    if (idOf(next) === undefined) onOtherId(current, next)
    if (isReplaced) local.replace(row, next)
    else local.showCopy(row, next)
    return next
  }

  function toOutcome (saved: CellChange[], answer: unknown, current: unknown, sent: Fingerprints): Outcome {
    for (const { key, item } of saved) values.of(key).select?.rememberHolders(item)
    const cells = saved.map(({ key, item, value, previous }) => {
      const { field, withField, isSame } = values.of(key)
      const isContested = !isSame(field(current), previous) && !isSame(field(current), value)
      // The app may have written the value into its row itself, and in a form of its own.
      const isSetByApp = isContested && item === current && !rows.isPaged()
      return { read: field, withValue: withField, isContested, value: isSetByApp ? field(current) : value }
    })
    const expected = cells.reduce((row, { withValue, value }) => withValue(row, value), current)
    const returned = toRow(answer, expected, saved)
    const next = returned ? mergeAnswer(returned, current as Fields, sent, cells) : expected
    return { saved, current, next, isAnswered: returned !== undefined, isOvertaken: changedSince(sent, current).length > 0 }
  }

  return item => {
    const sent = fingerprintsOf(item)
    return (saved, answer, current) => {
      try {
        const outcome = toOutcome(saved, answer, current, sent)
        return rows.isPaged() ? applyRemote(outcome) : applyLocal(outcome)
      } catch (thrown) {
        // The server has the value all the same.
        onError(toError(thrown))
        return current
      }
    }
  }
}
