import { type Component, defineAsyncComponent, h, shallowRef, type ShallowRef, type VNodeChild, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import type { TableParts } from '../addOns/types.ts'
import { addOnContext } from '../addOns/useAddOns.ts'
import { isBuiltIn } from '../columns/headers.ts'
import type { HeaderControl } from '../frame/useHeaderContent.ts'
import type { Layout } from './useLayout.ts'

export interface LayoutParts {
  controls: LayoutControls
  headerControls: HeaderControl[]
  /** The filters' chips share a line with the buttons and chips of the columns. */
  renderAboveRows: (filters: VNodeChild) => VNodeChild
}

/** What the controls share, though they load apart. */
export interface LayoutControls {
  /** The last press in the table. A drag may begin before its code has come. */
  press: ShallowRef<PointerEvent | undefined>
  /** The column whose menu is open. */
  openKey: ShallowRef<string | undefined>
}

export const controlsContext = /* @__PURE__ */ addOnContext('controls')

/** What the layout adds to the table's frame. Each control loads when it is switched on, and shows once it works. */
export function useLayoutParts (table: TableParts, { current }: Layout): LayoutParts {
  const { settings, markup: { slots }, window: { elements }, query: { sorts }, onError } = table
  const press = shallowRef<PointerEvent>()

  const onDemand = (loader: () => Promise<Component>): Component => defineAsyncComponent({
    loader,
    onError (thrown, retry) {
      onError(toError(thrown))
      // The network may be back by the next press.
      watch(press, retry, { once: true })
    },
  })
  const Grip = onDemand(() => import('./resize/ColumnGrip.vue'))
  const Moving = onDemand(() => import('./move/ColumnMoving.vue'))
  const MenuButton = onDemand(async () => (await import('./menu/index.ts')).ColumnButton)
  const Menus = onDemand(async () => (await import('./menu/index.ts')).ColumnMenus)
  const HiddenSorts = onDemand(() => import('./HiddenSorts.vue'))

  watch(elements, parts => parts?.container.addEventListener('pointerdown', event => {
    press.value = event
  }), { immediate: true })

  const hasHiddenSort = (): boolean => sorts.value.some(({ key }) => current.value.hidden?.includes(key))

  return {
    controls: { press, openKey: shallowRef() },
    headerControls: [{
      isFor: ({ key }) => Boolean(settings.showColumnMenu) && !isBuiltIn(key),
      // The button's room is there from the start, as the columns are measured with it.
      render: column => h('span', { class: 'v-infinite-column-button' }, h(MenuButton, { column })),
    }, {
      isFor: ({ key }) => Boolean(settings.resizable) && !isBuiltIn(key) && !slots.value.colgroup,
      render: column => h(Grip, { column }),
    }],
    renderAboveRows (filters) {
      const bars = [settings.showColumnMenu && h(Menus, { settings }), filters, hasHiddenSort() && h(HiddenSorts)]
      return [settings.showColumnMenu ? h('div', { class: 'v-infinite-table__bars' }, bars) : bars, settings.reorderable && h(Moving)]
    },
  }
}
