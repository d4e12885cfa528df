import type { Ref, ShallowRef, Slots } from 'vue'
import { useDisplay, useRtl } from 'vuetify'
import { defineContext } from '../../host/useContext.ts'
import { useLiveSlots } from '../../host/useLiveSlots.ts'
import type { TableProps } from './props.ts'
import type { Attributes } from './types.ts'

type RowListener = (event: Event, payload: unknown) => void

/** The props that say how the parts look. */
export type Look = Pick<
  TableProps,
  | 'color' | 'density' | 'striped' | 'rowProps' | 'cellProps' | 'fixedHeader' | 'fixedFooter' | 'sticky' | 'mobile'
  | 'showSelect' | 'showExpand' | 'expandOnClick' | 'expandIcon' | 'collapseIcon' | 'groupExpandIcon' | 'groupCollapseIcon'
  | 'loading' | 'loadingText' | 'noDataText' | 'hideNoData'
>

/** What the app has said about the markup. */
export interface Markup {
  look: Look
  /** Changes only when the parent gives other slot functions, so a row renders again only then. */
  slots: ShallowRef<Slots>
  mobile: Readonly<Ref<boolean>>
  isRtl: Readonly<Ref<boolean>>
  /** The parent's `@event:row` or `@event:groupHeader` listeners, as listeners for that element. */
  listenersFor: (suffix: ':row' | ':groupHeader', payload: unknown) => Attributes
}

/** Marks our own boxes and buttons in a row. The rows have one tab stop, and keys that do what these do. */
export const CONTROL = { class: 'v-infinite-table__control', tabindex: -1 }

export const markupContext = /* @__PURE__ */ defineContext<Markup>('markup')

export function useMarkup (look: Look, attrs: Attributes, slots: Slots): Markup {
  function listenersFor (suffix: string, payload: unknown): Attributes {
    const listeners: Attributes = {}
    for (const name of Object.keys(attrs).filter(attribute => attribute.endsWith(suffix))) {
      listeners[name.slice(0, -suffix.length)] = (event: Event): void => {
        for (const listener of [attrs[name] as RowListener].flat()) listener(event, payload)
      }
    }
    return listeners
  }

  const { mobile } = useDisplay(look)
  const { isRtl } = useRtl()
  return markupContext.provide({ look, slots: useLiveSlots(slots), mobile, isRtl, listenersFor })
}
