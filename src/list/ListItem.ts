import { type FunctionalComponent, h, type Slot } from 'vue'

interface ListItemProps {
  item: unknown
  /** The row's place in the source's order, and on screen. */
  index: number
  line: number
  total: number | undefined
  draw: Slot | undefined
}

/** A component of its own, so that a new page does not render the rows before it again. */
export const ListItem: FunctionalComponent<ListItemProps> = /* @__PURE__ */ Object.assign(
  ({ item, index, line, total, draw }: ListItemProps) => h('div', {
    class: 'v-infinite-list__item',
    role: 'listitem',
    tabindex: -1,
    'data-index': line,
    'aria-posinset': line + 1,
    'aria-setsize': total ?? -1,
  }, draw?.({ item, index })),
  { props: ['item', 'index', 'line', 'total', 'draw'] as (keyof ListItemProps)[] },
)
