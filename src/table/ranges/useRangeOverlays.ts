import { computed, h, shallowReactive, toRaw, type VNode, watch } from 'vue'
import { useStable } from '../../host/useStable.ts'
import { includes } from '../../source/numbers.ts'
import { linesOf } from '../../window/slice.ts'
import type { CellOverlay, Overlays, OverlaysOf } from '../body/useOverlays.ts'
import type { RangesCore } from './types.ts'
import type { CellSelection } from './useRange.ts'

export const HANDLE = 'v-infinite-range-handle'

/** Marks the cells of the range. Each line follows only its own look, so that no other renders again when the range grows. */
export function useRangeOverlays (core: RangesCore, { isOn, area, isStretched }: CellSelection): OverlaysOf {
  const { window, cursor } = core
  const keys = useStable(() => area.value?.keys ?? [])

  /** The mouse fills with it, and a finger selects. */
  const handle = computed(() => {
    if (!area.value || core.cellWriter()?.isTyping()) return undefined
    if (cursor.isTouched.value) return 'touch'
    return core.cellWriter()?.isOn() ? 'fill' : undefined
  })
  const renderHandle = (): VNode => h('span', { key: 'handle', class: [HANDLE, `${HANDLE}--${handle.value}`], 'aria-hidden': true })

  function overlaysFor (isTop: boolean, isBottom: boolean, hasHandle: boolean): Overlays {
    return new Map(keys.value.map((key, at): [string, CellOverlay] => {
      const isEnd = at === keys.value.length - 1
      const edges = Object.entries({ top: isTop, bottom: isBottom, start: at === 0, end: isEnd }).filter(([, has]) => has)
      const look = isStretched.value && ['v-infinite-range', edges.map(([edge]) => `v-infinite-range--${edge}`)]
      const holdsHandle = hasHandle && isEnd
      const attributes = { 'aria-selected': true, class: [look, holdsHandle && 'v-infinite-cell'] }
      return [key, { attributes, ...holdsHandle && { append: renderHandle } }]
    }))
  }

  const [top, middle] = [true, false].map(isTop => computed(() => overlaysFor(isTop, false, false)))
  const [only, bottom] = [true, false].map(isTop => computed(() => overlaysFor(isTop, true, handle.value !== undefined)))

  const wanted = computed(() => {
    const range = area.value
    return new Map((range ? linesOf(window.slice.value).filter(line => includes(range, line)) : []).map(line => {
      const [ofLast, ofOthers] = line === range!.start ? [only, top] : [bottom, middle]
      return [line, (line === range!.end - 1 ? ofLast : ofOthers).value]
    }))
  })

  const drawn = shallowReactive(new Map<number, Overlays>())
  watch(wanted, now => {
    for (const line of toRaw(drawn).keys()) if (!now.has(line)) drawn.delete(line)
    for (const [line, overlays] of now) drawn.set(line, overlays)
  }, { immediate: true })

  return ({ index }) => isOn() ? drawn.get(index) : undefined
}
