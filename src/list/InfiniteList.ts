import { computed, defineComponent, h, nextTick, type PublicProps, shallowRef, toRef, type VNode, watch } from 'vue'
import { useDefaults } from 'vuetify'
import LiveRegion from '../host/LiveRegion.vue'
import LoadingRing from '../host/LoadingRing.vue'
import { toUnit } from '../host/toUnit.ts'
import { useMessages } from '../host/useMessages.ts'
import { pagingTexts } from '../locale/english/pagingTexts.ts'
import { reader } from '../source/property.ts'
import { toId } from '../source/valueKey.ts'
import { rowElements, type WindowElements } from '../window/elements.ts'
import { linesOf } from '../window/slice.ts'
import { useRowKeys } from '../window/useRowKeys.ts'
import { ListItem } from './ListItem.ts'
import ListStatus from './ListStatus.vue'
import { listProps } from './props.ts'
import type { InfiniteListMethods, InfiniteListProps, InfiniteListSlots } from './types.ts'
import { useListWindow } from './useListWindow.ts'
import { usePaginatedList } from './usePaginatedList.ts'
import { usePull } from './usePull.ts'
import { useSentinel } from './useSentinel.ts'

/** Pages any markup, such as cards, a feed or a chat, as the user scrolls. */
export const InfiniteList = /* @__PURE__ */ defineComponent({
  name: 'InfiniteList',
  props: listProps,
  emits: ['load', 'error', 'update:topIndex'],
  setup (given, { emit, expose, slots }) {
    const props = useDefaults(given, 'InfiniteList') as InfiniteListProps<unknown>
    const translate = useMessages(pagingTexts)
    const readId = computed(() => reader(props.itemValue))
    const idOf = (row: unknown): unknown => toId(readId.value(row))
    const nextKeys = useRowKeys(idOf)
    const list = usePaginatedList(toRef(() => props.source), {
      search: () => props.search,
      sortBy: () => props.sortBy,
      filters: () => props.filters,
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
    const elements = computed(() => {
      const parts = { container: container.value, body: body.value, before: before.value, after: after.value }
      return parts.container && parts as WindowElements
    })
    const window = useListWindow(props, list, () => elements.value, index => emit('update:topIndex', index))
    const pull = usePull(refresh)

    const loadsByItself = computed(() => canAutoLoad.value && props.mode !== 'manual')
    useSentinel(() => status.value, () => loadsByItself.value && items.value, () => Number(props.distance), loadMore)
    watch([window.sought, canAutoLoad, items], ([sought]) => {
      const isSoughtFurtherOn = sought !== undefined && sought >= items.value.length
      if (isSoughtFurtherOn && canAutoLoad.value) void loadMore()
    })

    /** The button that was pressed goes away, so the focus moves on to the first new row. */
    async function loadByButton (): Promise<void> {
      const firstNew = items.value.length
      status.value?.focus({ preventScroll: true })
      await loadMore()
      await nextTick()
      if (!elements.value || !status.value?.matches(':focus')) return
      rowElements(elements.value).get(window.flip(firstNew))?.focus({ preventScroll: true })
    }

    const cappedText = computed(() => {
      if (!list.isCapped.value) return undefined
      const { length } = items.value
      return total.value !== undefined && total.value > length ? translate('capped', length, total.value) : translate('cappedAt', length)
    })

    function renderStatus (): VNode {
      const isAwaited = !error.value && (loading.value || loadsByItself.value)
      const skeleton = isAwaited ? slots.skeleton?.() : undefined
      return h('div', { ref: status, class: { 'v-infinite-list__status': !skeleton }, tabindex: -1 }, skeleton ?? h(ListStatus, {
        error: error.value,
        isLoading: loading.value,
        isWaiting: loadsByItself.value,
        hasMore: hasMore.value,
        hasRows: items.value.length > 0,
        cappedText: cappedText.value,
        loadMore: loadByButton,
      }, { ...slots }))
    }

    const announcement = computed(() => {
      const { length } = items.value
      if (error.value) return translate('loadFailed')
      if (!hasMore.value) return cappedText.value ?? `${translate('results', length)}. ${translate('end')}`
      if (!length) return translate('loading')
      return total.value === undefined ? translate('results', length) : translate('resultsOf', length, total.value)
    })

    function renderRows (): VNode[] {
      const keyOf = nextKeys()
      return linesOf(window.slice.value).map(line => {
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

    // A render function, since it runs at each scroll step and hands the default slot on to the rows unchanged.
    return () => {
      const slice = window.slice.value
      return h('div', {
        ref: container,
        class: ['v-infinite-list', { 'v-infinite-list--scrolls': props.height }],
        style: { height: toUnit(props.height) },
        tabindex: props.height ? 0 : undefined,
        ...props.pullToRefresh && pull.listeners,
      }, [
        pull.share.value > 0 && h('div', { class: 'v-infinite-list__pull', style: { opacity: pull.share.value } }, [
          h('div', [h(LoadingRing, { share: pull.share.value }), translate('pullToRefresh')]),
        ]),
        h('div', slots.prepend?.()),
        props.side === 'start' && renderStatus(),
        h('div', { ref: before, style: { height: `${slice.before}px` } }),
        h('div', {
          ref: body,
          class: ['v-infinite-list__items', props.contentClass],
          role: 'list',
          'aria-busy': loading.value,
          onFocusin: window.trackFocus,
        }, renderRows()),
        h('div', { ref: after, style: { height: `${slice.after}px` } }),
        props.side !== 'start' && renderStatus(),
        h('div', slots.append?.()),
        h(LiveRegion, { text: announcement.value }),
      ])
    }
  },
}) as unknown as new <T>(props: InfiniteListProps<T> & PublicProps) => InfiniteListMethods & {
  $props: InfiniteListProps<T> & PublicProps
  $slots: InfiniteListSlots<T>
}

export type InfiniteList = InfiniteListMethods
