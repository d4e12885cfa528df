import { computed, inject, type InjectionKey } from 'vue'
import { useLocale } from 'vuetify'
import type { Messages } from '../locale/en.ts'
import { commonTexts } from '../locale/english/commonTexts.ts'

export type MessagePacks = Record<string, Partial<Messages>>
export type Translate<Texts = unknown> = (key: keyof (typeof commonTexts & Texts), ...values: (string | number)[]) => string
type Texts = Record<string, string | undefined>

export const messagePacksKey: InjectionKey<MessagePacks> = Symbol.for('vuetify-infinite:messages')

interface HostMessages {
  infinite?: Texts
  /** vue-i18n keeps Vuetify's messages under this key. */
  $vuetify?: HostMessages
}

interface Language {
  /** The packs that may have its messages, the best first. */
  packNames: string[]
  formatCount: (count: number) => string
}

/** Vuetify's default does without `Intl`, whose first use on a page takes a seventh of the time of a table's mount. */
const ENGLISH: Language = { packNames: ['en'], formatCount: count => String(count).replace(/\B(?=(\d{3})+$)/g, ',') }

/** Reads `zhHans`, `pt_BR` and `de-CH` alike. An app may name its locales anything, and `Intl` throws on what is no tag. */
function parseLocale (name: string): Intl.Locale {
  try {
    return new Intl.Locale(name.replace(/_/g, '-').replace(/^([a-z]+)([A-Z])/, '$1-$2'))
  } catch {
    return new Intl.Locale('en')
  }
}

function languageOf (name: string): Language {
  if (name === 'en') return ENGLISH
  const tag = parseLocale(name)
  const { language, script } = tag.maximize()
  // Without 'en', an unknown language would take the machine's format, which may differ between server and browser.
  return { packNames: [name, language + script, language], formatCount: new Intl.NumberFormat([tag, 'en']).format }
}

/**
 * Our messages in Vuetify's current language: from `infinite` among Vuetify's own messages, else from the plugin's
 * packs, else in English. Vuetify's `t` would warn about a missing key, so it is only asked for one that it has.
 * `ownTexts` is the English of a feature's own messages.
 */
export function useMessages<Own extends Texts = Record<never, string>> (ownTexts?: Own): Translate<Own> {
  const english: Texts = { ...commonTexts, ...ownTexts }
  const locale = useLocale()
  const packs: Record<string, Texts | undefined> = inject(messagePacksKey, {})
  const language = computed(() => languageOf(locale.current.value))

  function isHostMessage (key: string): boolean {
    const messages = locale.messages.value[locale.current.value] as HostMessages | undefined
    const ofVuetify = locale.name === 'vue-i18n' ? messages?.$vuetify : messages
    return Boolean(ofVuetify?.infinite?.[key])
  }

  return (name, ...values) => {
    const key = String(name)
    const { packNames, formatCount } = language.value
    const texts = values.map(value => typeof value === 'number' ? formatCount(value) : value)
    if (isHostMessage(key)) return locale.t(`$vuetify.infinite.${key}`, ...texts)
    const message = packNames.map(pack => packs[pack]?.[key]).find(Boolean) ?? english[key] ?? key
    return message.replace(/\{(\d)\}/g, (_, at: number) => texts[at])
  }
}
