import { onMounted, watch } from 'vue'
import type { RowWindow } from './useWindow.ts'

/** For how many milliseconds a value that we reported may take to come back, through a router for example. */
const ECHO_TIME = 1000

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
  let reported: { index: number, at: number }[] = []
  let latest = model()
  let home = 0

  watch([model, options.askedQuery, options.shownQuery], ([index, asked, shown], [oldIndex, oldAsked, oldShown]) => {
    const echo = reported.findIndex(report => report.index === index && Date.now() - report.at < ECHO_TIME)
    const isOrder = index !== oldIndex && echo < 0 && index !== latest
    if (index !== oldIndex) reported = isOrder ? [] : reported.slice(echo + 1)
    if (isOrder) home = latest = index
    else if (asked !== oldAsked) home = 0

    if (shown !== oldShown) window.restart(home)
    else if (isOrder) window.scrollToIndex(index)
  })

  onMounted(() => {
    if (model()) window.scrollToIndex(model())
    watch(() => window.sought.value === undefined ? window.visible.value.start : undefined, index => {
      if (index === undefined || index === latest) return
      reported = [...reported.slice(-99), { index, at: Date.now() }]
      options.report(latest = index)
    }, { flush: 'post' })
  })
}
