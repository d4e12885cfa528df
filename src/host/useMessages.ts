import { computed, inject, type InjectionKey } from 'vue'
import { useLocale } from 'vuetify'
import { en, type Messages } from '../locale/en.ts'

export type MessagePacks = Record<string, Partial<Messages>>
export type Translate = (key: keyof Messages, ...values: (string | number)[]) => string

export const messagePacksKey: InjectionKey<MessagePacks> = Symbol.for('vuetify-infinite:messages')

interface HostMessages {
  infinite?: Partial<Messages>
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
 */
export function useMessages (): Translate {
  const locale = useLocale()
  const packs = inject(messagePacksKey, {})
  const language = computed(() => languageOf(locale.current.value))

  function isHostMessage (key: keyof Messages): boolean {
    const messages = locale.messages.value[locale.current.value] as HostMessages | undefined
    const ofVuetify = locale.name === 'vue-i18n' ? messages?.$vuetify : messages
    return Boolean(ofVuetify?.infinite?.[key])
  }

  return (key, ...values) => {
    const { packNames, formatCount } = language.value
    const texts = values.map(value => typeof value === 'number' ? formatCount(value) : value)
    if (isHostMessage(key)) return locale.t(`$vuetify.infinite.${key}`, ...texts)
    const message = packNames.map(name => packs[name]?.[key]).find(Boolean) ?? en[key]
    return message.replace(/\{(\d)\}/g, (_, at: number) => texts[at])
  }
}
