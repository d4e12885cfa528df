import type { Translate } from '../host/useMessages.ts'
import type { Picker } from './usePicker.ts'

export interface Wording {
  t: Translate
  noData: () => string
}

/** What a screen reader is told. With a total, it stays the same from page to page, and so is spoken once. */
export function announcement<T> (picker: Picker<T>, { t, noData }: Wording): string {
  const { list: { rows, status, current }, creation } = picker
  if (!picker.host.value?.menu) return ''
  if (creation.error) return t('createFailed', creation.offer)
  if (status === 'short') return t('minChars', Number(picker.settings.minChars))
  if (status === 'error') return t('loadFailed')
  if (!current) return ''
  if (status === 'empty') return noData()
  if (!rows.length) return ''

  const count = t('results', picker.feed().total ?? rows.length)
  return status === 'end' ? `${count}. ${t('end')}` : count
}
