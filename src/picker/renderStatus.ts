import { h, type Slots, type VNode, type VNodeChild } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem } from 'vuetify/components/VList'
import type { Picker } from './usePicker.ts'
import { renderFailure, spinner, textButton } from '../host/statusParts.ts'
import type { Translate } from '../host/useMessages.ts'

export interface Wording {
  t: Translate
  noData: () => string
}

const note = (...content: VNodeChild[]) => h('div', { class: 'v-infinite-picker__status' }, content)

/** What stands under the rows. `proceed` loads the next page, or the one that failed. */
export function renderStatus<T> (picker: Picker<T>, slots: Slots, { t, noData }: Wording, proceed: () => void): VNodeChild {
  const { list: { rows, status }, settings } = picker
  const { error } = picker.feed()

  switch (status) {
    case 'short': return note(t('minChars', +settings.minChars))
    case 'error': return slots.error?.({ error, retry: proceed }) ?? note(...renderFailure(t, { error: error!, retry: proceed }))
    case 'stalled': return note(textButton(t('loadMore'), proceed))
    case 'loading': return slots['loading-more']?.() ?? note(spinner(), t(rows.length ? 'loadingMore' : 'loading'))
    // Keeps the place of the loading row.
    case 'more': return note()
    case 'empty': return !settings.hideNoData && !picker.creation.offer && (slots['no-data']?.() ?? note(noData()))
    // A list of one page needs no word about its end.
    case 'end': return slots.end?.() ?? (rows.length > +settings.pageSize && note(t('end')))
  }
}

/** The option that makes a row from the typed text. */
export function renderCreate<T> ({ creation }: Picker<T>, t: Translate, isSuggested: boolean): VNode {
  const { offer, running, error, run } = creation
  return h(VListItem, {
    role: 'option',
    link: true,
    active: isSuggested,
    'aria-busy': running,
    title: t(error ? 'createFailed' : 'create', offer),
    subtitle: error?.message,
    baseColor: error ? 'error' : 'primary',
    onClick: run,
  }, { append: () => running ? spinner() : h(VIcon, { icon: '$plus' }) })
}

/** What a screen reader is told. With a total, it stays the same from page to page, and so is spoken once. */
export function announcement<T> (picker: Picker<T>, { t, noData }: Wording): string {
  const { list: { rows, status, current }, creation } = picker
  if (!picker.host.value?.menu) return ''
  if (creation.error) return t('createFailed', creation.offer)
  if (status === 'short') return t('minChars', +picker.settings.minChars)
  if (status === 'error') return t('loadFailed')
  if (!current) return ''
  if (status === 'empty') return noData()
  if (!rows.length) return ''

  const count = t('results', picker.feed().total ?? rows.length)
  return status === 'end' ? `${count}. ${t('end')}` : count
}
