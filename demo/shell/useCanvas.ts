import { mapValues } from 'lodash-es'
import { computed, type Ref, ref, shallowRef, watch } from 'vue'
import type { Exchange } from '../../mocks/index.ts'
import { connect, type Report, type Scene, type StoryEvent, type Usage } from '../messages.ts'
import { args, settings, story, storyQuery } from './settings.ts'

const MAX_LOG_LENGTH = 200

/** Keeps the canvas in step with the settings, and collects what it reports, newest first. */
export function useCanvas (frame: Readonly<Ref<HTMLIFrameElement | null>>) {
  const run = ref(0)
  const failure = ref('')
  const events = shallowRef<(StoryEvent & { id: number })[]>([])
  const exchanges = shallowRef<Exchange[]>([])
  const usages = shallowRef<Usage[]>([])

  const scene = computed((): Scene => {
    const { theme, language, rtl, latency, failureRate, failure } = settings
    const conditions = { latency, failureRate, failure }
    const values = mapValues(args.value, arg => arg.value)
    return { story: story.value.id, run: run.value, args: values, query: storyQuery.value, theme, language, rtl, conditions }
  })

  let isReady = false
  const show = connect<Scene, Report>(() => frame.value?.contentWindow, report => {
    switch (report.type) {
      case 'ready':
        isReady = true
        return show(scene.value)
      case 'failed':
        return failure.value = report.reason
      case 'usage':
        return usages.value = [...usages.value, report.usage]
      case 'query':
        return storyQuery.value = report.query
      case 'event':
        return events.value = prepend({ ...report.event, id: (events.value[0]?.id ?? 0) + 1 }, events.value)
      case 'exchange':
        return exchanges.value = report.exchange.state === 'pending'
          ? prepend(report.exchange, exchanges.value)
          : exchanges.value.map(known => known.id === report.exchange.id ? report.exchange : known)
    }
  })

  function restart (): void {
    run.value++
    events.value = []
    exchanges.value = []
    usages.value = []
  }

  watch(story, restart)
  watch(scene, () => isReady && show(scene.value), { flush: 'post' })

  return { failure, events, exchanges, usages, restart }
}

function prepend<T> (entry: T, log: T[]): T[] {
  return [entry, ...log].slice(0, MAX_LOG_LENGTH)
}
