import { h, type VNode } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VProgressCircular } from 'vuetify/components/VProgressCircular'
import type { Translate } from './useMessages.ts'

export interface Failure {
  error: Error
  retry: () => unknown
}

/** A ring that turns, or that is filled to a share. */
export function spinner (share?: number): VNode {
  const fill = share === undefined ? { indeterminate: true } : { modelValue: share * 100 }
  return h(VProgressCircular, { ...fill, size: 18, width: 2, 'aria-hidden': true })
}

export function textButton (text: string, onClick: () => unknown): VNode {
  return h(VBtn, { text, color: 'primary', variant: 'text', onClick: () => onClick() })
}

/** What failed and why, with a Retry button. */
export function renderFailure (translate: Translate, { error, retry }: Failure): VNode[] {
  return [
    h('span', { class: 'v-infinite-failure' }, [translate('loadFailed'), h('small', { title: error.message }, error.message)]),
    textButton(translate('retry'), retry),
  ]
}

/** Text for screen readers, spoken when it changes. */
export function announcer (text: string): VNode {
  return h('span', { class: 'v-infinite-announcer', role: 'status' }, text)
}
