import { nextTick, type Ref, shallowRef } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import { ownKeysOf } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { columnWindowContext } from '../../columns/useColumnWindow.ts'
import { windowContext } from '../../view/useTableWindow.ts'
import { layoutContext } from '../useLayout.ts'
import { findSiblings, type Move, orderAfterMove } from './moves.ts'

export interface Moving {
  placeOfKey: (key: string) => number
  /** A header's cell, if it is drawn. Without a level it is that of the column itself. */
  headerAt: (place: number, level?: number) => HTMLElement | undefined
  /** The move of a header by one place towards the end (1) or the start (-1), if there is one. */
  stepFrom: (place: number, step: number, level?: number) => Move | undefined
  /** Resolves when the page shows it. */
  move: (move: Move) => Promise<void>
  /** Scrolls to a column, and resolves when it is drawn. */
  show: (key: string) => Promise<void>
  /** Says where the last column went. */
  announcement: Ref<string>
}

export function useMoving (): Moving {
  const { headers, arranged, tracks } = columnsContext.inject()
  const { reveal } = columnWindowContext.inject()
  const { elements } = windowContext.inject()
  const layout = layoutContext.inject()
  const translate = useMessages(layoutTexts)
  const announcement = shallowRef('')

  const placeOfKey = (key: string): number => tracks.value.findIndex(({ id }) => id === key)

  function headerAt (place: number, level?: number): HTMLElement | undefined {
    const selector = `:scope > table > thead > tr > [data-place="${place}"]`
    const cells = [...elements.value?.container.querySelectorAll<HTMLElement>(selector) ?? []]
    return cells.findLast(cell => level === undefined || cell.dataset.level === String(level))
  }

  function stepFrom (place: number, step: number, level?: number): Move | undefined {
    const found = findSiblings(arranged.value, place, level)
    const target = found?.siblings[found.siblings.indexOf(found.self) + step]
    return found && target && { moved: found.self, target }
  }

  async function move ({ moved, target }: Move): Promise<void> {
    layout.update(({ order }) => ({ order: orderAfterMove(headers.value, { moved, target }, order) }))
    await nextTick()
    const keys = ownKeysOf(arranged.value)
    announcement.value = translate('columnMoved', moved.title, keys.indexOf(moved.key) + 1, keys.length)
  }

  async function show (key: string): Promise<void> {
    if (elements.value) reveal(placeOfKey(key), elements.value.container)
    await nextTick()
  }

  return { placeOfKey, headerAt, stepFrom, move, show, announcement }
}
