import { h } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import { type ClipboardCell, fromClipboard, MAX_WRITTEN, onlyCell } from '../../values/clipboard.ts'
import { useAnnouncer } from '../base/useAnnouncer.ts'
import { type Additions, defineFeature } from '../core/feature.ts'
import RangeBar from './RangeBar.vue'
import RangeFigures from './RangeFigures.vue'
import type { RangesCore } from './types.ts'
import { useFigures } from './useFigures.ts'
import { useRange } from './useRange.ts'
import { useRangeActions } from './useRangeActions.ts'
import { useRangeDrag } from './useRangeDrag.ts'
import { useRangeKeys } from './useRangeKeys.ts'
import { useRangeModel } from './useRangeModel.ts'
import { useRangeOverlays } from './useRangeOverlays.ts'

const SELECTABLE = { class: 'v-infinite-selectable' }

const blockOf = (event: ClipboardEvent): ClipboardCell[][] => fromClipboard(event.clipboardData, MAX_WRITTEN)

function useRanges (core: RangesCore): Additions {
  const { cursor, feedback } = core
  const translate = useMessages(rangeTexts)
  const { text: announcement, announce } = useAnnouncer()
  const range = useRange(core)
  useRangeModel(core, range)
  const actions = useRangeActions(core, range, announce)
  const figures = useFigures(core, range)
  const onKey = useRangeKeys(core, range, actions)

  const { isOn } = range
  /** While the user types in a cell, the keys and the clipboard are the editor's. */
  const isIdle = (): boolean => isOn() && !core.cellWriter()?.isTyping()

  /** Takes a clipboard's event for the range. */
  function take (event: ClipboardEvent, act: (clipboard: DataTransfer | null) => void): true {
    event.preventDefault()
    act(event.clipboardData)
    return true
  }

  function onCopy (event: ClipboardEvent): boolean {
    actions.cancelCopy()
    if (!isIdle() || !actions.copier.isForCells()) return false
    // One cell that has loaded may stand for the selected rows.
    const isOneCell = !range.isStretched.value && cursor.content.value?.row !== undefined
    return isOneCell ? actions.copier.onCopy(event) : range.area.value !== undefined && take(event, actions.copy)
  }

  /** "Add row" opens the first editor, where a whole line of cells is meant for the row. */
  function pasteInNewRow (event: ClipboardEvent): boolean {
    const [item, key] = [cursor.content.value?.row, cursor.column.value ?? '']
    const isFree = isIdle() || !core.cellWriter()?.enteredIn(item, key)
    const block = isFree && cursor.holdsFocus() && range.keys.value.includes(key) ? blockOf(event) : []
    return block[0]?.length > 1 && take(event, () => actions.paste(block))
  }

  function onPaste (event: ClipboardEvent): boolean {
    if (isOn() && cursor.content.value?.kind === 'new' && !range.area.value) return pasteInNewRow(event)
    if (!isIdle() || !cursor.isOnCursor(cursor.focused())) return false
    // The clipboard still holds what it had before.
    if (actions.copier.isReading.value) return take(event, () => feedback.refuse(translate('copyNotReady')))
    range.begin()
    if (!range.area.value) return false
    const block = blockOf(event)
    // One cell into one is as good as typed, and a refusal opens the editor.
    const isForEditor = !range.isStretched.value && onlyCell(block) && core.cellWriter()?.isOn()
    return !isForEditor && take(event, () => actions.paste(block))
  }

  return {
    cells: {
      hasCells: isOn,
      selectsCells: isOn,
      onKey: event => isIdle() && onKey(event),
      onCopy,
      onCut: event => isIdle() && range.area.value !== undefined && actions.copier.isForCells() && take(event, actions.cut),
      onPaste,
      onPress: useRangeDrag(core, range, actions),
      onClick: isOnCursor => isOnCursor && range.collapse(),
      holdsView: () => range.isStretched.value,
      linesNeeded: range.linesNeeded,
      onShift: range.onShift,
    },
    overlaysOf: useRangeOverlays(core, range),
    columnAttributesOf: () => isOn() ? SELECTABLE : undefined,
    parts: {
      belowRows: () => isOn() && h(RangeBar, { core, range, actions, announcement: announcement.value }),
      status: () => figures.value && h(RangeFigures, { figures: figures.value }),
    },
  }
}

/** A range of cells with `select-cells`: to add up and copy, and with `editingFeature` to paste, clear and fill. */
export const rangesFeature = /* @__PURE__ */ defineFeature('rangesFeature', {
  props: { selectCells: Boolean, cellRange: Object },
  events: ['update:cellRange'],
  setup: useRanges,
})
