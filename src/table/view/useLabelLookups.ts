import { watch } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { indexesOf } from '../../source/numbers.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Tasks } from '../base/useTasks.ts'
import type { Rows } from '../rows/rows.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import type { TableValues } from '../values/useColumnValues.ts'
import type { TableWindow } from './useTableWindow.ts'

/** For each column of a source's rows. Beyond this the labels are dropped, and those in view looked up again. */
const MAX_LABELS = 5000
/** A lookup takes in this many rows on each side of those that are drawn, so that scrolling needs few. */
const LOOK_AHEAD = 20

export interface LookupOptions {
  values: TableValues
  rows: Rows<unknown>
  tasks: Tasks
  feedback: Feedback
}

/**
 * Looks up the labels that cells and chips ask for. One that fails is tried again as a picker's is: when the network or
 * the user comes back, and once another has succeeded.
 */
export function useLabelLookups ({ values, rows, tasks, feedback }: LookupOptions, view: TableWindow): void {
  function rowsAround (): unknown[] {
    const { start, end } = view.slice.value
    const lines = indexesOf({ start: Math.max(0, start - LOOK_AHEAD), end: end + LOOK_AHEAD })
    return lines.map(line => rows.lineAt(line).row).filter(row => row !== undefined)
  }

  async function lookUp ({ select, showsLabels }: ColumnValues): Promise<void> {
    if (!select?.labels.hasResolver) return
    // An export or a copy counts on the labels that it has loaded.
    if (rows.isPaged() && tasks.progress.value === undefined) select.labels.dropBeyond(MAX_LABELS)

    const lookup = select.labels.lookUpWanted(() => showsLabels ? select.unlabelledIn(rowsAround()) : [])
    const error = await lookup
    if (error) feedback.onError(error)
    else if (lookup) values.labels.retry()
  }

  watch([values.labels.demand, () => view.passing.value], ([, isPassing]) => isPassing || values.all.value.forEach(lookUp), { flush: 'post' })

  function onFocusIn ({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) values.labels.retry()
  }
  useListeners(() => view.elements.value && window, { online: values.labels.retry })
  useListeners(() => view.elements.value?.container, { focusin: onFocusIn })
}
