import { computed, type ComputedRef, shallowRef, type ShallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { toError, warn } from '../../source/errors.ts'
import type { Model } from '../base/useModels.ts'
import { checkLayout } from './storedView.ts'
import type { ColumnLayout } from './types.ts'

export interface Layout {
  /** The model, or an empty layout if that is malformed. */
  current: ComputedRef<ColumnLayout>
  /** Changes some fields. `change` is given the layout with what the parent has not answered yet. */
  update: (change: (layout: ColumnLayout) => ColumnLayout) => void
  reset: () => void
  /** The column whose menu is open. */
  openKey: ShallowRef<string | undefined>
}

export const layoutContext = /* @__PURE__ */ defineContext<Layout>('layout')

function orEmpty (layout: ColumnLayout | null | undefined): ColumnLayout {
  try {
    checkLayout(layout ?? {})
    return layout ?? {}
  } catch (error) {
    warn(`InfiniteDataTable ignores its "columnLayout". ${toError(error).message}`)
    return {}
  }
}

export function useLayout (model: Model<ColumnLayout | null | undefined>): Layout {
  const current = computed(() => orEmpty(model.value))
  return layoutContext.provide({
    current,
    update (change) {
      const latest = model.latest() === model.value ? current.value : orEmpty(model.latest())
      model.value = { ...latest, ...change(latest) }
    },
    reset () {
      model.value = {}
    },
    openKey: shallowRef(),
  })
}
