import { computed, type ComputedRef } from 'vue'
import { toError, warn } from '../../source/errors.ts'
import type { TableParts } from '../addOns/types.ts'
import { addOnContext } from '../addOns/useAddOns.ts'
import { checkLayout } from './checkLayout.ts'
import type { ColumnLayout } from './types.ts'

export interface Layout {
  /** The model, or an empty layout if that is malformed. */
  current: ComputedRef<ColumnLayout>
  set: (layout: ColumnLayout) => void
  /** Whether the table has a layout or the controls for one. Any other table is left as Vuetify draws it. */
  isInUse: ComputedRef<boolean>
}

export const layoutContext = /* @__PURE__ */ addOnContext('layout')

export function useLayout ({ settings: props, layoutModel: model }: TableParts): Layout {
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

  return {
    current,
    set (layout: ColumnLayout) {
      model.value = layout
    },
    isInUse: computed(() => hasControls() || Object.keys(current.value).length > 0),
  }
}
