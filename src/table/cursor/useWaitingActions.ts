import { shallowReactive, watch } from 'vue'
import { useStable } from '../../host/useStable.ts'
import { awaitsLandmarks, type Bookmark, findBookmark, shifted } from '../rows/bookmark.ts'
import type { Line } from '../rows/rows.ts'
import type { TableData } from '../rows/useRows.ts'
import type { Position } from './usePosition.ts'

/** Something that the user has done on a line whose row had not come. */
export interface Action {
  onRow: (row: unknown) => void
  /**
   * The user can see it waiting, and it concerns its own row alone. So it outlasts a failure of its page, and does not
   * wait for those on other pages. Any other action would come as a surprise long after, and is dropped.
   */
  isVisible?: boolean
}

export interface WaitingAction {
  /** Its line in the rows as they are given, and what stands there. Undefined once it has run, or its row cannot be told. */
  place: () => { line: number, content: Line<unknown> } | undefined
  cancel: () => void
}

export interface WaitingActions {
  /** Keeps an action for the cursor's line until that has its row. */
  whenLoaded: (action: Action) => WaitingAction
  /** The rows have moved down by this many lines. */
  shift: (distance: number) => void
}

/** Actions ahead of their rows. They run in order, each on the row that was meant, wherever the view has gone meanwhile. */
export function useWaitingActions ({ rows, remote }: TableData, position: Position, alsoNeeded: () => number[]): WaitingActions {
  const waiting = shallowReactive(new Map<Action, Bookmark<unknown>>())

  function placeOf (action: Action): ReturnType<WaitingAction['place']> {
    const bookmark = waiting.get(action)
    const line = bookmark && findBookmark(rows, bookmark)
    return line === undefined ? undefined : { line, content: rows.lineAt(line) }
  }

  /** The rows may have moved unseen, so an action is sure of its row only beside one that it knows. */
  function stateOf (action: Action): Line<unknown>['kind'] | undefined {
    const kind = placeOf(action)?.content.kind
    return kind === 'row' && awaitsLandmarks(rows, waiting.get(action)!) ? 'loading' : kind
  }

  function runThoseReady (): void {
    let isEarlierLoading = false
    for (const action of [...waiting.keys()]) {
      const state = stateOf(action)
      isEarlierLoading ||= state === 'loading'
      const mustWait = state === 'loading' || (action.isVisible ? state === 'failed' : state === 'row' && isEarlierLoading)
      if (mustWait) continue
      const row = placeOf(action)?.content.row
      waiting.delete(action)
      if (state === 'row') action.onRow(row)
    }
  }
  watch(useStable(() => [...waiting.keys()].map(stateOf)), runThoseReady, { flush: 'post' })

  function linesNeededBy (action: Action): number[] {
    const line = placeOf(action)?.line
    return line === undefined ? [] : [line, ...waiting.get(action)!.landmarks.map(({ distance }) => line - distance)]
  }

  const demanded = useStable(() => {
    const { content: { value: content }, line } = position
    const isCursorAhead = content?.kind === 'loading' && !content.resume && position.bookmark()?.row === undefined
    const lines = [...isCursorAhead ? [line.value!] : [], ...[...waiting.keys()].flatMap(linesNeededBy), ...alsoNeeded()]
    return rows.isPaged() ? [...new Set(lines)].map(line => line - rows.leading()).filter(line => line >= 0) : []
  })
  watch(demanded, remote.demand, { flush: 'post' })

  return {
    whenLoaded (action) {
      waiting.set(action, position.bookmark()!)
      return { place: () => placeOf(action), cancel: () => waiting.delete(action) }
    },
    shift (distance) {
      for (const [action, bookmark] of waiting) waiting.set(action, shifted(bookmark, distance))
    },
  }
}
