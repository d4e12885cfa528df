import { computed, type ComputedRef } from 'vue'
import { useDate, useLocale } from 'vuetify'

/** Reads `zhHans`, `pt_BR` and `de-CH` alike. An app may name its locales anything, and `Intl` throws on what is no tag. */
function toTag (name: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(name.replace(/_/g, '-').replace(/^([a-z]+)([A-Z])/, '$1-$2'))
  } catch {
    return undefined
  }
}

/**
 * The locales in which numbers and dates are typed and shown, the best first: Vuetify's language, in the region that
 * its `date.locale` option gives it. English ends the list, or an unknown language would take the machine's formats.
 */
export function useValueLocales (): ComputedRef<string[]> {
  const { current } = useLocale()
  const dates = useDate()
  return computed(() => {
    const language = toTag(current.value)
    const regional = typeof dates.locale === 'string' ? toTag(dates.locale) : undefined
    const best = regional?.language === language?.language ? regional : language
    return best ? [best.toString(), 'en'] : ['en']
  })
}
