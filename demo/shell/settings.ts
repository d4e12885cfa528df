import { mapValues, omit, pick } from 'lodash-es'
import { computed, reactive, type WritableComputedRef } from 'vue'
import type { Failure } from '../../mocks/index.ts'
import type { StoryQuery } from '../messages.ts'
import { findStory } from '../stories/index.ts'
import type { Choice } from '../stories/story.ts'
import { router } from './router.ts'

export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  pt: 'Português',
  ru: 'Русский',
  ar: 'العربية',
  ja: '日本語',
  ko: '한국어',
  zhHans: '简体中文',
}
export const LATENCIES = [300, 0, 1000, 3000]
export const FAILURE_RATES = [0, 0.3, 1]
export const FAILURES: Failure[] = [500, 404, 429, 'network', 'hang']

const route = router.currentRoute

/** One of some choices, kept in the URL so that a link shows what its sender saw. The first choice is left out of it. */
function inUrl<T extends Choice> (name: string, choices: readonly T[]): WritableComputedRef<T> {
  return computed({
    get: () => choices.find(choice => String(choice) === route.value.query[name]) ?? choices[0],
    set: choice => router.replace({
      query: { ...route.value.query, [name]: choice === choices[0] ? undefined : String(choice) },
    }),
  })
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches
const language = inUrl('language', Object.keys(LANGUAGES))
/** Follows the language until the reader says otherwise. */
const rtl = computed(() => inUrl('rtl', language.value === 'ar' ? [true, false] : [false, true]))

/** What holds for every story. */
export const settings = reactive({
  theme: inUrl('theme', prefersDark ? ['dark', 'light'] : ['light', 'dark']),
  language,
  rtl: computed({ get: () => rtl.value.value, set: value => rtl.value.value = value }),
  phone: inUrl('phone', [false, true]),
  panel: inUrl('panel', ['source', 'controls', 'events', 'network']),
  collapsed: inUrl('collapsed', [false, true]),
  latency: inUrl('latency', LATENCIES),
  failureRate: inUrl('failureRate', FAILURE_RATES),
  failure: inUrl('failure', FAILURES),
})

export const story = computed(() => findStory(route.value.name))

/** The values of the story's controls. */
export const args = computed(() => mapValues(story.value.controls, (control, name) => inUrl(name, control.choices)))

/** The story's own part of the URL. Each change is a step in the browser's history. */
export const storyQuery = computed<StoryQuery>({
  get: () => pick(route.value.query, story.value.queryNames ?? []) as StoryQuery,
  set: query => router.push({ query: { ...omit(route.value.query, story.value.queryNames ?? []), ...query } }),
})

/** A link to a story that keeps the settings and drops the controls. */
export function linkTo (id: string) {
  return { name: id, query: pick(route.value.query, Object.keys(settings)) }
}
