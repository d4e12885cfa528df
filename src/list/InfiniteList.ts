import { computed, defineComponent, h, nextTick, type PublicProps, shallowRef, toRef, type VNode, type VNodeChild, watch } from 'vue'
import { useDefaults, useLocale } from 'vuetify'
import { usePaginatedList } from './usePaginatedList.ts'
import { usePull } from './usePull.ts'
import { useSentinel } from './useSentinel.ts'
import { rowElements } from '../window/scroller.ts'
import { useRowKeys } from '../window/useRowKeys.ts'
import { indexesOf } from '../source/numbers.ts'
import { reader } from '../source/property.ts'
import { toId } from '../source/valueKey.ts'
import { announcer, renderFailure, spinner, textButton } from '../host/statusParts.ts'
import { toUnit } from '../host/toUnit.ts'
import { useMessages } from '../host/useMessages.ts'
import { ListItem } from './ListItem.ts'
import type { InfiniteListMethods, InfiniteListProps, InfiniteListSlots } from './types.ts'
import { useListWindow } from './useListWindow.ts'

/** Pages any markup, such as cards, a feed or a chat, as the user scrolls. */
export const InfiniteList = /* @__PURE__ */ defineComponent({
  name: 'InfiniteList',
  props: {
    source: [Function, Object],
    search: String,
    sortBy: Array,
    params: Object,
    pageSize: { type: [Number, String], default: 25 },
    debounce: { type: [Number, String], default: 300 },
    itemValue: { type: [String, Array, Function], default: 'id' },
    initialPage: [Object, Array],
    height: [Number, String],
    distance: { type: [Number, String], default: 200 },
    mode: { type: String, validator: (mode: string) => ['intersect', 'manual'].includes(mode) },
    side: { type: String, validator: (side: string) => ['start', 'end'].includes(side) },
    virtual: Boolean,
    itemHeight: [Number, String],
    pullToRefresh: Boolean,
    topIndex: [Number, String],
    contentClass: null,
  },
  emits: ['load', 'error', 'update:topIndex'],
  setup (given, { emit, expose, slots }) {
    const props = useDefaults(given, 'InfiniteList') as InfiniteListProps<unknown>
    const translate = useMessages()
    const { t } = useLocale()
    const readId = computed(() => reader(props.itemValue))
    const idOf = (row: unknown): unknown => toId(readId.value(row))
    const nextKeys = useRowKeys(idOf)
    const list = usePaginatedList(toRef(() => props.source), {
      search: () => props.search,
      sortBy: () => props.sortBy,
      params: () => props.params,
      pageSize: () => Number(props.pageSize),
      debounce: () => Number(props.debounce),
      itemValue: idOf,
      initialPage: props.initialPage,
      onLoad: event => emit('load', event),
      onError: error => emit('error', error),
    })
    const { items, total, loading, error, hasMore, canAutoLoad, loadMore, refresh, retry } = list

    const [container, body, before, after, status] = Array.from({ length: 5 }, () => shallowRef<HTMLElement>())
    const elements = computed(() => container.value
      && { container: container.value, body: body.value!, before: before.value!, after: after.value! })
    const window = useListWindow(props, list, () => elements.value, index => emit('update:topIndex', index))
    const pull = usePull(refresh)

    const loadsByItself = computed(() => canAutoLoad.value && props.mode !== 'manual')
    useSentinel(() => status.value, () => loadsByItself.value && items.value, () => Number(props.distance), loadMore)
    watch([window.sought, canAutoLoad, items], ([row = -1, canLoad]) => canLoad && row >= items.value.length && loadMore())

    /** The button that was pressed goes away, so the focus moves on to the first new row. */
    async function loadByButton (): Promise<void> {
      const firstNew = items.value.length
      status.value!.focus({ preventScroll: true })
      await loadMore()
      await nextTick()
      if (status.value?.matches(':focus')) rowElements(elements.value!).get(window.flip(firstNew))?.focus({ preventScroll: true })
    }

    function renderStatus (): VNodeChild {
      const failure = error.value && { error: error.value, retry: loadByButton }
      if (failure) return slots.error?.(failure) ?? renderFailure(translate, failure)
      if (loading.value || loadsByItself.value) {
        return [spinner(loading.value ? undefined : 0), translate(items.value.length ? 'loadingMore' : 'loading')]
      }
      if (hasMore.value) return slots['load-more']?.({ loadMore: loadByButton }) ?? textButton(translate('loadMore'), loadByButton)
      return items.value.length ? slots.end?.() ?? translate('end') : slots.empty?.() ?? t('$vuetify.noDataText')
    }

    const announcement = computed(() => {
      const { length } = items.value
      if (error.value) return translate('loadFailed')
      if (!hasMore.value) return `${translate('results', length)}. ${translate('end')}`
      if (!length) return translate('loading')
      return total.value === undefined ? translate('results', length) : translate('resultsOf', length, total.value)
    })

    function renderRows (): VNode[] {
      const keyOf = nextKeys()
      return indexesOf(window.slice.value).map(line => {
        const index = window.flip(line)
        const item = items.value[index]
        return h(ListItem, { key: keyOf(item, index), item, index, line, total: total.value, draw: slots.default })
      })
    }

    expose({
      refresh,
      retry,
      loadMore,
      scrollToIndex: (index, options) => window.scrollToIndex(props.side === 'start' ? Math.max(0, window.flip(index)) : index, options),
    } satisfies InfiniteListMethods)

    return () => {
      const slice = window.slice.value
      const skeleton = !error.value && (loading.value || loadsByItself.value) && slots.skeleton?.()
      const statusRow = h('div', { ref: status, class: { 'v-infinite-list__status': !skeleton }, tabindex: -1 }, [skeleton || renderStatus()])
      return h('div', {
        ref: container,
        class: ['v-infinite-list', { 'v-infinite-list--scrolls': props.height }],
        style: { height: toUnit(props.height) },
        tabindex: props.height ? 0 : undefined,
        ...props.pullToRefresh && pull.listeners,
      }, [
        pull.share.value > 0 && h('div', { class: 'v-infinite-list__pull', style: { opacity: pull.share.value } }, [
          h('div', [spinner(pull.share.value), translate('pullToRefresh')]),
        ]),
        h('div', slots.prepend?.()),
        props.side === 'start' && statusRow,
        h('div', { ref: before, style: { height: `${slice.before}px` } }),
        h('div', { ref: body, class: ['v-infinite-list__items', props.contentClass], role: 'list', 'aria-busy': loading.value }, renderRows()),
        h('div', { ref: after, style: { height: `${slice.after}px` } }),
        props.side !== 'start' && statusRow,
        h('div', slots.append?.()),
        announcer(announcement.value),
      ])
    }
  },
}) as unknown as new <T>(props: InfiniteListProps<T> & PublicProps) => InfiniteListMethods & {
  $props: InfiniteListProps<T> & PublicProps
  $slots: InfiniteListSlots<T>
}

export type InfiniteList = InfiniteListMethods
