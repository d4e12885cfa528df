import type { PickerWith } from '../usePicker.ts'

type Parts<T> = PickerWith<T, 'list' | 'notice' | 'pager' | 'actions'>

/** What to say under a list that the source's `maxOffset` has cut short. */
export function cappedText<T> ({ t, pager }: Parts<T>): string | undefined {
  const { isCapped, rows: { length }, total = 0 } = pager()
  if (!isCapped) return undefined
  return total > length ? t('capped', length, total) : t('cappedAt', length)
}

/** What a screen reader is told of the menu. With a total, it stays the same from page to page, and so is spoken once. */
function menuAnnouncement<T> (picker: Parts<T>, noDataText: string): string {
  const { t, list: { rows, status, current } } = picker
  const failed = picker.actions().find(action => action.isFailed)
  if (failed) return failed.name === 'create' ? failed.title : failed.subtitle ?? ''
  if (status === 'short') return t('minChars', Number(picker.settings.minChars))
  if (status === 'error') return t('loadFailed')
  if (!current) return ''
  if (status === 'empty') return noDataText
  if (rows.length === 0) return ''

  const count = t('results', picker.pager().total ?? rows.length)
  return status === 'end' ? `${count}. ${cappedText(picker) ?? t('end')}` : count
}

/** All that a screen reader is told: the notice under the field, then the state of an open menu. */
export function announcement<T> (picker: Parts<T>, noDataText: string): string {
  const ofMenu = picker.host.value?.menu ? menuAnnouncement(picker, noDataText) : ''
  return [...picker.notice.lines, ofMenu].filter(Boolean).join('. ')
}
