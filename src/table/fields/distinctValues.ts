import { isEmpty } from '../../source/typedValues.ts'
import { QueryRunner } from '../rows/local/queryRunner.ts'
import { keyReader, type LocalQuery, type LocalRules } from '../rows/local/rules.ts'
import { each, LONG_STEP, type Work } from '../rows/local/steps.ts'
import { orderValues } from '../rows/local/valueOrder.ts'
import { isObject } from '../values/cellField.ts'
import type { Choice } from '../values/choice.ts'
import { type ForeignKey, partsOf } from '../values/foreignKey.ts'

/** Only these fit into a filter. */
const isPickable = (value: unknown): boolean => !isEmpty(value) && typeof value !== 'object'

/** A column's values among the rows that match a query, in the order of a sort, each with its number of rows. */
export function* distinctValues<T> (
  rows: readonly T[], key: string, query: LocalQuery, rules: LocalRules<T>, choiceOf?: ForeignKey['choiceOf'],
): Work<Choice[]> {
  const matches = yield* new QueryRunner(rows, rules).run(query)
  const read = keyReader(rules, key)
  const byId = new Map<string, Choice & { count: number }>()
  const choices: Choice[] = []

  function count (part: unknown): void {
    const held = isObject(part) ? choiceOf?.(part) : undefined
    const value = held ? held.value : part
    if (!isPickable(value)) return
    const id = String(value)
    const known = byId.get(id)
    if (known) {
      known.count++
    } else {
      // JSON has no big integers.
      const choice = { ...held, id, value: typeof value === 'bigint' ? id : value, title: held?.title || id, count: 1 }
      byId.set(id, choice)
      choices.push(choice)
    }
  }

  yield* each((matches ?? rows).length, at => {
    const cell = read(rows[matches ? matches[at] : at])
    if (isObject(cell)) new Set(partsOf(cell)).forEach(count)
    else count(cell)
  })

  const order = yield* orderValues(choices.length, at => choices[at].option ? choices[at].title : choices[at].value, query.locale)
  const sorted: Choice[] = []
  yield* each(order.length, at => sorted.push(choices[order[at]]), LONG_STEP)
  return sorted
}
