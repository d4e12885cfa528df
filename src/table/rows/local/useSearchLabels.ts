import { onMounted, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { matchTexts } from '../../../locale/english/matchTexts.ts'
import { toError } from '../../../source/errors.ts'
import type { Feedback } from '../../base/useFeedback.ts'
import type { Tasks } from '../../base/useTasks.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import type { TableValues } from '../../values/useColumnValues.ts'
import type { LocalRules } from './rules.ts'
import { searchedKeys } from './search.ts'
import { each, LONG_STEP, part, type Work } from './steps.ts'

/** Looks up the labels that a search of these rows needs. Gives a promise only if it has to wait for some. */
export type LoadLabels<T> = (rows: readonly T[], rules: LocalRules<T>) => Work<Promise<void> | undefined>

export interface SearchLabelsOptions {
  values: TableValues
  tasks: Tasks
  feedback: Feedback
  search: () => string
}

/** A search finds what cells show, so it needs the labels of rows that have never been drawn. */
export function useSearchLabels ({ values, tasks, feedback, search }: SearchLabelsOptions): LoadLabels<unknown> {
  const translate = useMessages(matchTexts)
  /** Nothing is asked for on the server, where this never ends. */
  let mounting: Promise<void> | undefined = new Promise(resolve => onMounted(() => {
    mounting = undefined
    resolve()
  }))

  /** After a failure the search goes on with what is known, until labels are tried again. */
  let failedAt: number | undefined
  watch(search, () => values.labels.retry())

  function* dueValues (rows: readonly unknown[], { select }: ColumnValues): Work<unknown[]> {
    const found = new Set<unknown>()
    yield* each(rows.length, at => select?.unlabelledIn([rows[at]]).forEach(value => found.add(value)), LONG_STEP)
    return [...found].filter(value => select?.labels.isDue(value))
  }

  async function load (due: [ColumnValues, unknown[]][], signal: AbortSignal): Promise<void> {
    for (const [{ select, column }, list] of due) {
      try {
        await select?.labels.load(list, signal)
      } catch (thrown) {
        const isNews = !signal.aborted && failedAt !== values.labels.version.value
        failedAt = values.labels.version.value
        if (isNews) feedback.refuse(translate('notLookedUp', column.title), toError(thrown))
      }
    }
  }

  return function* (rows, rules) {
    const needing = searchedKeys(rules).map(values.of)
      .filter(({ showsLabels, select }) => showsLabels && select?.labels.hasResolver)
    if (needing.length === 0 || failedAt === values.labels.version.value) return undefined
    if (mounting) return mounting
    const due: [ColumnValues, unknown[]][] = []
    for (const column of needing) due.push([column, yield* part(0, 0, dueValues(rows, column))])
    return due.some(([, list]) => list.length > 0) ? tasks.run(signal => load(due, signal)) : undefined
  }
}
