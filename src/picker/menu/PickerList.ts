import {
  defineComponent, h, nextTick, onBeforeUnmount, onMounted, type PropType, type Ref, shallowRef, type VNode, watch,
  withDirectives,
} from 'vue'
import { Intersect } from 'vuetify/directives'
import { linesOf } from '../../window/slice.ts'
import { cappedText } from './announcement.ts'
import { FIELD } from '../keyboard/menuNavigation.ts'
import { type ListParts, menuIsListbox } from './listParts.ts'
import type { Action } from '../base/pickerContext.ts'
import ActionOption from './ActionOption.vue'
import { PickerRow } from './PickerRow.ts'
import PickerStatus from './PickerStatus.vue'
import { useMenuWindow } from './useMenuWindow.ts'

/** The content of a picker's menu: the rows near the view, the sentinel that asks for more, and the status. */
export const PickerList = /* @__PURE__ */ defineComponent({
  name: 'PickerList',
  props: { parts: { type: Object as PropType<ListParts>, required: true } },

  setup (props, { slots }) {
    const { picker, keyboard, ticks, noDataText } = props.parts
    const { settings, host, list, search, selected, creation } = picker
    const footer = shallowRef<HTMLElement>()
    const window = useMenuWindow(() => list.rows.length)
    const { body, before, after } = window.refs

    function focused (): number | undefined {
      if (footer.value?.matches(':focus-within')) return list.rows.length
      const row = body.value?.querySelector<HTMLElement>('[data-index]:focus-within')
      return row ? Number(row.dataset.index) : undefined
    }

    async function focus (index: number): Promise<boolean> {
      const isRow = index < list.rows.length
      if (isRow) window.scrollToIndex(Math.max(0, index), { align: 'nearest' })
      await nextTick()
      const holder = isRow ? window.rowAt(index) : footer.value
      const target = holder?.querySelector<HTMLElement>('[role=option], button')
      target?.focus({ preventScroll: isRow && index >= 0 })
      return Boolean(target?.matches(':focus'))
    }

    /** The button is about to go, so its focus moves on to the rows that it brings. */
    function proceed (): void {
      const hadFocus = focused() === list.rows.length
      const next = list.rows.length
      if (hadFocus) host.value?.focus()
      void (list.status === 'error' ? picker.retry() : picker.loadMore())
      if (hadFocus) keyboard.moveTo(() => keyboard.navigation.seek(next, 1))
    }

    function showSelected (): void {
      const mayScroll = !search.text && !settings.noAutoScroll
      if (!host.value?.menu || !mayScroll) return
      const index = list.rows.findIndex(row => selected.has(picker.toOption(row)))
      if (index >= 0) window.scrollToIndex(index, { align: 'nearest' })
    }

    onMounted(() => {
      showSelected()
      keyboard.menu.value = { focused, focus }
    })
    onBeforeUnmount(() => {
      keyboard.menu.value = undefined
    })
    watch(() => host.value?.menu, showSelected, { flush: 'post' })
    watch([() => list.key, () => picker.pager().rows.length], ([key, count], [keyBefore, countBefore]) => {
      if (key === keyBefore && count >= countBefore) return
      if (focused() !== undefined) host.value?.focus()
      window.restart(0)
    })

    const wantsMore = (): boolean => Boolean(host.value?.menu) && list.mayLoad && picker.pager().wantsMore
    function onIntersect (isNear: boolean): void {
      if (isNear && wantsMore()) void picker.loadMore()
    }

    const renderSpacer = (ref: Ref<HTMLElement | undefined>, height: number): VNode => h('div', { ref, style: { height: `${height}px` } })

    /** A new element after each page: its observer reports at once whether the end is still near. */
    const renderSentinel = (): VNode =>
      withDirectives(h('div', { key: list.rows.length, class: 'v-infinite-picker__sentinel' }), [[Intersect, onIntersect]])

    const renderStatus = (): VNode => h(PickerStatus, {
      status: list.status,
      error: picker.pager().error,
      hasRows: list.rows.length > 0,
      isLong: list.rows.length > Number(settings.pageSize),
      cappedText: cappedText(picker),
      minChars: Number(settings.minChars),
      noDataText: settings.hideNoData || creation.offer ? undefined : noDataText(),
      proceed,
    }, { ...slots })

    /** While the menu as a whole is no listbox, the element around its options is. */
    function listboxAttributes (): object | undefined {
      const hasOptions = list.rows.length + picker.actions().length > 0
      if (!hasOptions || menuIsListbox(picker)) return undefined
      return {
        role: 'listbox',
        'aria-multiselectable': settings.multiple,
        'aria-labelledby': body.value?.parentElement?.getAttribute('aria-labelledby'),
      }
    }

    // A render function, since it runs at each scroll step and calls the app's slots for each row.
    return () => {
      const slice = window.slice.value
      const { rows } = list
      const actions = picker.actions()
      const suggested = window.focusedRow.value === undefined ? keyboard.suggested.value : FIELD
      const listeners = { onFocusin: window.trackFocus, onFocusout: window.trackFocus }

      function renderAction (action: Action, at: number): VNode {
        const index = at - actions.length
        return h('div', { key: action.name, 'data-index': index }, h(ActionOption, { action, isSuggested: index === suggested }))
      }

      function renderLine (index: number): VNode {
        const row = PickerRow({ picker, slots, index, isSuggested: index === suggested, ticks })
        return h('div', { key: picker.toOption(rows[index]).key ?? index, 'data-index': index }, [row])
      }

      return [
        h('div', { ref: body, class: 'v-infinite-picker__rows', ...listeners, ...listboxAttributes() }, [
          actions.map(renderAction),
          renderSpacer(before, slice.before),
          linesOf(slice).filter(index => index in rows).map(renderLine),
          renderSpacer(after, slice.after),
        ]),
        h('div', { ref: footer, class: 'v-infinite-picker__footer' }, [wantsMore() && renderSentinel(), renderStatus()]),
      ]
    }
  },
})
