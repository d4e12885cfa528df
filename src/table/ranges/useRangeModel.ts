import { computed, shallowRef, watch } from 'vue'
import { isSame } from '../../host/isSame.ts'
import { useStable } from '../../host/useStable.ts'
import { unexpected } from '../../source/errors.ts'
import { toId } from '../../source/valueKey.ts'
import type { CellRange, RangesCore } from './types.ts'
import type { CellSelection, Corner } from './useRange.ts'

/** `v-model:cell-range`. What the user has selected is the truth, so a parent may answer late. */
export function useRangeModel (core: RangesCore, range: CellSelection): void {
  const { modelOf, identity, columns, data, rows, cursor, feedback } = core
  const model = modelOf('cellRange')
  /** What the parent has set, until the rows of its corners are there. */
  const wanted = shallowRef<CellRange>()

  const shown = useStable((): CellRange | null => {
    const name = (corner: Corner): CellRange['from'] => ({ id: identity.readId(range.rowAt(corner)) ?? null, key: corner.column })
    const corners = range.corners.value
    return corners ? { from: name(corners.from), to: name(corners.to) } : null
  })

  watch(shown, now => {
    if (!wanted.value && !isSame(now, model.latest() ?? null)) model.value = now
  })

  function adopt (given: CellRange | null | undefined): void {
    wanted.value = undefined
    if (!range.isOn() || isSame(given ?? null, shown.value)) return
    const isCorner = (corner: CellRange['from'] | undefined): boolean => corner?.id != null && columns.byKey.value.has(corner.key)
    const isValid = !given || (isCorner(given.from) && isCorner(given.to))
    if (!isValid) feedback.onError(unexpected('`cell-range` needs `from` and `to`, each with a row\'s id and a column\'s key', given))
    range.clear()
    if (isValid && given) wanted.value = given
  }
  watch(useStable(() => model.value), given => model.isAnswer() || adopt(given))
  watch(range.isOn, () => adopt(model.value), { immediate: true })

  function rowWith (id: unknown): unknown {
    if (rows.isPaged()) return rows.loaded().find(row => identity.idOf(row) === toId(id))
    // A plain array tells of no change by itself.
    rows.version()
    return data.local.findById(toId(id))
  }

  const found = computed(() => wanted.value && [wanted.value.from, wanted.value.to].map(({ id }) => {
    const row = rowWith(id)
    return row === undefined ? undefined : rows.lineOf(row, 0)
  }))

  watch(found, lines => {
    const [given, from, to] = [wanted.value, lines?.[0], lines?.[1]]
    if (!given || from === undefined || to === undefined) return
    if (!core.cellWriter()?.isTyping()) cursor.place(from, given.from.key)
    wanted.value = undefined
    range.select({ line: from, column: given.from.key }, { line: to, column: given.to.key })
  }, { immediate: true })

  // The user has selected something else meanwhile.
  watch(() => wanted.value && range.corners.value, corners => {
    if (!corners) return
    wanted.value = undefined
    model.value = shown.value
  })
}
