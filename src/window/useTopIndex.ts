import { onMounted, watch } from 'vue'
import type { RowWindow } from './useWindow.ts'

/** For how many milliseconds a value that we reported may take to come back, through a router for example. */
const ECHO_TIME = 1000
const MAX_REPORTS = 100

export interface TopIndexOptions {
  model: () => number | string | undefined
  report: (index: number) => void
  /** Changes as soon as the props ask for another query. */
  askedQuery: () => string
  /** Changes when that query takes the place of the last one on screen. */
  shownQuery: () => string
}

/** Ties the first row in view to a model, and returns to the top for a new query unless the model changes with it. */
export function useTopIndex (window: RowWindow, options: TopIndexOptions): void {
  const model = (): number => Math.max(0, Math.floor(Number(options.model()) || 0))
  /** What we reported and have not seen come back. */
  let reports: { index: number, at: number }[] = []
  /** The last index that we reported or were given. */
  let latest = model()
  /** Where the next query opens. */
  let home = 0

  /** Whether the parent chose a new value of the model, and does not only repeat a report. */
  function isSetByParent (index: number): boolean {
    const echo = reports.findIndex(report => report.index === index && Date.now() - report.at < ECHO_TIME)
    const mustScroll = echo < 0 && index !== latest
    reports = mustScroll ? [] : reports.slice(echo + 1)
    return mustScroll
  }

  watch([model, options.askedQuery, options.shownQuery], ([index, asked, shown], [oldIndex, oldAsked, oldShown]) => {
    const mustScroll = index !== oldIndex && isSetByParent(index)
    if (mustScroll) {
      home = index
      latest = index
    } else if (asked !== oldAsked) {
      home = 0
    }

    if (shown !== oldShown) window.restart(home)
    else if (mustScroll) window.scrollToIndex(index)
  })

  function report (index: number | undefined): void {
    if (index === undefined || index === latest) return
    latest = index
    reports = [...reports, { index, at: Date.now() }].slice(-MAX_REPORTS)
    options.report(index)
  }

  onMounted(() => {
    if (model() > 0) window.scrollToIndex(model())
    // The rows that are passed on the way to a sought one are not reported.
    watch(() => window.sought.value === undefined ? window.visible.value.start : undefined, report, { flush: 'post' })
  })
}
