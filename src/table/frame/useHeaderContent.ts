import { h, mergeProps, type VNode, type VNodeChild } from 'vue'
import { useLocale } from 'vuetify'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VIcon } from 'vuetify/components/VIcon'
import { useMessages } from '../../host/useMessages.ts'
import type { SortItem, TableProps } from '../base/props.ts'
import type { Attributes, TableColumn } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { columnsContext } from '../columns/useColumns.ts'
import type { HeaderControl } from './additions.ts'

/** What Vuetify gives its `headers` slot. */
export interface HeadersScope {
  headers: TableColumn[][]
  sortBy: readonly SortItem[]
  getSortIcon: (column: TableColumn) => string
  toggleSort: (column: TableColumn, event: Event) => void
  someSelected: boolean
  allSelected: boolean
  selectAll: (value: unknown) => void
}

/** `isBoxed` asks for the box that lays a title out beside controls, even if it has none. */
export type HeaderContent = (column: TableColumn, scope: HeadersScope, isBoxed: boolean) => VNodeChild

/** The cell sorts on a click and on Enter. */
const KEEP_FROM_CELL = {
  onClick: (event: Event) => event.stopPropagation(),
  onKeydown: (event: KeyboardEvent) => event.key === 'Enter' && event.stopPropagation(),
}

function backgroundOf (color: string | undefined): Attributes {
  if (!color) return {}
  return /^#|\(/.test(color) ? { style: { backgroundColor: color } } : { class: `bg-${color}` }
}

/** Draws the inside of a header's cell as Vuetify would, or the app's slot in its place, with the features' controls. */
export function useHeaderContent (props: TableProps, controls: HeaderControl[]): HeaderContent {
  const { slots } = markupContext.inject()
  const { byKey } = columnsContext.inject()
  const { t } = useLocale()
  const translate = useMessages()

  function renderSelectAll ({ someSelected, allSelected, selectAll }: HeadersScope): VNodeChild {
    const { selectStrategy, selectAllLabel, color, density } = props
    const isOffered = typeof selectStrategy === 'object' ? selectStrategy.showSelectAll : selectStrategy !== 'single'
    return isOffered && h(VCheckboxBtn, {
      'aria-label': selectAllLabel ? t(selectAllLabel) : translate('selectAll'),
      color,
      density,
      modelValue: allSelected,
      indeterminate: someSelected && !allSelected,
      'onUpdate:modelValue': selectAll,
    })
  }

  function renderTitle (column: TableColumn, { sortBy, getSortIcon }: HeadersScope): VNode {
    const rank = props.multiSort ? sortBy.findIndex(({ key }) => key === column.key) + 1 : 0
    const canSort = column.sortable && !props.disableSort
    return h('div', { class: 'v-data-table-header__content' }, [
      h('span', column.title ?? ''),
      canSort && h(VIcon, { class: 'v-data-table-header__sort-icon', icon: getSortIcon(column) }),
      rank > 0 && h('div', mergeProps({ class: 'v-data-table-header__sort-badge' }, backgroundOf(props.color)), rank),
    ])
  }

  return (column, scope, isBoxed) => {
    const slot = slots.value[`header.${column.key}`]
    if (column.key === 'data-table-select' && !slot) return renderSelectAll(scope)

    const own = column.children ? undefined : byKey.value.get(column.key)
    const added = own ? controls.filter(control => control.isFor(own)).map(control => control.render(own)) : []
    const title = slot ? slot({ ...scope, column }) : renderTitle(column, scope)
    if (added.length === 0) return isBoxed && !slot ? h('div', { class: 'v-infinite-header' }, [title]) : title
    return h('div', { class: 'v-infinite-header' }, [
      slot ? h('div', { class: 'v-infinite-header__slot' }, title) : title,
      h('div', { class: 'v-infinite-header__controls', ...KEEP_FROM_CELL }, added),
    ])
  }
}
