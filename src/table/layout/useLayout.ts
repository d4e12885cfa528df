import { computed, type ComputedRef, getCurrentInstance, type Ref } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { toError, warn } from '../../source/errors.ts'
import type { TableProps } from '../props.ts'
import { checkLayout } from './checkLayout.ts'
import type { ColumnLayout } from './types.ts'

export interface Layout {
  /** The model, or an empty layout if that is malformed. */
  current: ComputedRef<ColumnLayout>
  set: (layout: ColumnLayout) => void
  /** Whether the table has a layout or the controls for one. Any other table is left as Vuetify draws it. */
  isInUse: ComputedRef<boolean>
  onError: (error: Error) => void
}

export const layoutContext = /* @__PURE__ */ defineContext<Layout>('layout')

export function useLayout (
  props: Pick<TableProps, 'resizable' | 'reorderable' | 'showColumnMenu'>, model: Ref<ColumnLayout | null | undefined>,
): Layout {
  const { emit } = getCurrentInstance()!
  const current = computed(() => {
    try {
      checkLayout(model.value ?? {})
      return model.value ?? {}
    } catch (error) {
      warn(`InfiniteDataTable ignores its "columnLayout". ${toError(error).message}`)
      return {}
    }
  })
  const hasControls = (): boolean => Boolean(props.resizable || props.reorderable || props.showColumnMenu)

  return layoutContext.provide({
    current,
    set (layout: ColumnLayout) {
      model.value = layout
    },
    isInUse: computed(() => hasControls() || Object.keys(current.value).length > 0),
    onError: (error: Error) => emit('error', error),
  })
}
