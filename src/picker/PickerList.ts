import { defineComponent, h, nextTick, onBeforeUnmount, onMounted, type PropType, shallowRef, watch, withDirectives } from 'vue'
import { Intersect } from 'vuetify/directives'
import { CREATE, type Keyboard } from './usePickerKeyboard.ts'
import type { Picker } from './usePicker.ts'
import { useRowWindow } from './useRowWindow.ts'
import { renderRow } from './renderRow.ts'
import { renderCreate, renderStatus, type Wording } from './renderStatus.ts'

export interface ListParts {
  picker: Picker<unknown>
  keyboard: Keyboard
  wording: Wording
}

/** A listbox may hold only options. While the menu shows a button or has no rows, it is a group around one. */
export const menuIsListbox = ({ list, creation }: Picker<unknown>): boolean =>
  (list.rows.length > 0 || !!creation.offer) && list.status !== 'error' && list.status !== 'stalled'

/** The content of a picker's menu: the rows near the view, the sentinel that asks for more, and the status. */
export const PickerList = /* @__PURE__ */ defineComponent({
  name: 'PickerList',
  props: { parts: { type: Object as PropType<ListParts>, required: true } },

  setup (props, { slots }) {
    const { picker, keyboard, wording } = props.parts
    const { settings, host, list, search, creation } = picker
    const body = shallowRef<HTMLElement>()
    const footer = shallowRef<HTMLElement>()
    const rowWindow = useRowWindow(body, () => list.rows.length)
    /** These two rows are drawn wherever the menu is scrolled to: one so that it keeps focus, one so that it can take it. */
    const focusedRow = shallowRef<number>()
    const wantedRow = shallowRef<number>()

    function focused (): number | undefined {
      if (footer.value?.matches(':focus-within')) return list.rows.length
      const row = body.value?.querySelector<HTMLElement>('[data-index]:focus-within')
      return row ? Number(row.dataset.index) : undefined
    }

    async function show (index: number, withFocus?: boolean): Promise<boolean> {
      wantedRow.value = index
      await nextTick()
      const isRow = index < list.rows.length
      const target = (isRow ? rowWindow.rowAt(index) : footer.value)?.querySelector<HTMLElement>('[role=option], button')
      if (withFocus) target?.focus({ preventScroll: isRow })
      if (isRow) await rowWindow.reveal(index)
      return !!target?.matches(':focus')
    }

    /** The button is about to go, so its focus moves on to the rows that it brings. */
    function proceed (): void {
      const hadFocus = focused() === list.rows.length
      if (hadFocus) host.value!.focus()
      picker.loadMore()
      if (hadFocus) keyboard.moveTo(list.rows.length)
    }

    function showSelected (): void {
      if (!host.value?.menu || search.text || settings.noAutoScroll) return
      const index = list.rows.findIndex(picker.selection.isSelected)
      if (index >= 0) show(index)
    }

    const menu = { focused, focus: (index: number) => show(index, true) }
    onMounted(() => {
      showSelected()
      keyboard.menu.value = menu
    })
    onBeforeUnmount(() => keyboard.menu.value = undefined)
    watch(() => host.value?.menu, showSelected, { flush: 'post' })
    watch([() => list.key, () => picker.feed().rows.length], ([key, count], [keyBefore, countBefore]) => {
      if (key === keyBefore && count >= countBefore) return
      if (focused() !== undefined) host.value!.focus()
      focusedRow.value = wantedRow.value = undefined
      rowWindow.reset()
    })

    const trackFocus = () => focusedRow.value = focused()
    const wantsMore = () => host.value?.menu && search.ready && picker.feed().wantsMore
    const onIntersect = (isNear: boolean) => isNear && wantsMore() && picker.loadMore()
    const spacer = (height: number) => h('div', { style: { height: `${height}px` } })

    return () => {
      const { first, end, above, below } = rowWindow.range.value
      const { rows } = list
      const suggested = focusedRow.value === undefined ? keyboard.suggested.value : undefined
      const row = (index: number) => h('div', {
        key: picker.toOption(rows[index]).key ?? index,
        'data-index': index,
        style: (index < first || index >= end) && { position: 'absolute', insetInline: 0, top: `${rowWindow.offsetOf(index)}px` },
      }, [renderRow(picker, slots, index, index === suggested)])

      const near = Array.from({ length: end - first }, (_, at) => first + at)
      const drawn = new Set([focusedRow.value ?? -1, wantedRow.value ?? -1, ...near])

      return [
        h('div', {
          ref: body,
          class: 'v-infinite-picker__rows',
          onFocusin: trackFocus,
          onFocusout: trackFocus,
          ...rows.length && !menuIsListbox(picker) && {
            role: 'listbox',
            'aria-multiselectable': settings.multiple,
            'aria-labelledby': body.value?.parentElement!.getAttribute('aria-labelledby'),
          },
        }, [
          creation.offer && h('div', { 'data-index': CREATE }, renderCreate(picker, wording.t, suggested === CREATE)),
          spacer(above),
          [...drawn].filter(index => index in rows).sort((a, b) => a - b).map(row),
          spacer(below),
        ]),
        h('div', { ref: footer, class: 'v-infinite-picker__footer' }, [
          // A new element after each page: its observer reports at once whether the end is still near.
          wantsMore() && withDirectives(h('div', { key: rows.length, class: 'v-infinite-picker__sentinel' }), [[Intersect, onIntersect]]),
          renderStatus(picker, slots, wording, proceed),
        ]),
      ]
    }
  },
})
