import { h, type VNode, type VNodeChild } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { isEmpty } from '../../source/typedValues.ts'
import type { CellSlot } from '../base/types.ts'
import type { CellContent } from '../body/useCellContent.ts'
import type { CellOverlay, Overlays, OverlaysOf } from '../body/useOverlays.ts'
import { optionSource } from '../values/useCellLabels.ts'
import CellEditor from './editors/CellEditor.vue'
import type { Editing } from './editors/editingContext.ts'
import StandInField from './editors/StandInField.vue'
import { inserting, type Stroke } from './editors/typing.ts'
import { typedText } from './editors/useTypedAhead.ts'
import type { Edit } from './store/useEdits.ts'

const STATUS_TEXTS = { draft: 'notSaved', saving: 'saving', failed: 'saveFailed', removed: 'rowRemoved' } as const

/** Draws the editor and what is unsaved. Every other cell stays as it is. */
export function useEditOverlays ({ core, edits, cells, editor, typedAhead }: Editing): OverlaysOf {
  const { markup: { slots, mobile }, columns: { toItem }, values, cursor } = core
  const translate = useMessages(editingTexts)

  /** A value that was entered is drawn as the saved row will be, where the row holds all that it takes. */
  function renderEdit (cell: CellSlot<unknown>, usual: CellContent, edit: Edit): VNodeChild {
    const { column, field, withField, showsLabels } = values.of(edit.key)
    const isBareText = edit.status === 'draft' || edit.status === 'removed' || isEmpty(edit.value)
    const isLabelledByApp = column.type === 'select' && optionSource(column) && (!showsLabels || `item.${edit.key}` in slots.value)
    if (isBareText || isLabelledByApp) return usual(cell, edit.text)

    const item = withField(cell.item, edit.value)
    const value = column.read(item)
    const showsOtherField = value === cell.value && value !== field(item)
    return showsOtherField ? usual(cell, edit.text) : usual({ ...cell, item, value, internalItem: toItem(item, cell.index) })
  }

  function renderStandIn (key: string, type: (stroke: Stroke) => void, onCompose?: (text: string) => void): VNode {
    return h(StandInField, { key: 'standIn', label: edits.columnOf(key).title, onType: text => type(inserting(text)), onCompose })
  }

  function overlayOf (item: unknown, key: string, edit: Edit | undefined, hasCursor: boolean): CellOverlay {
    const isEditable = hasCursor && cells.canEdit(item, key)
    const column = edits.columnOf(key)
    const takesText = column.type !== 'boolean' || cells.hasSlot(key)
    const hasLostField = hasCursor && editor.active.value !== undefined && !editor.isOpen.value
    const waitsForTyping = (): boolean => takesText && !cursor.isTouched.value && !hasLostField
    const isOpen = isEditable && editor.isOpen.value
    const hasEditor = isOpen || (isEditable && waitsForTyping())
    const mark = edit?.status === 'draft' && edit.message !== undefined ? 'failed' : edit?.status
    // The content under an open editor gives the row its height, so it must not follow the typing.
    const drawn = isOpen && edit?.status === 'draft' ? undefined : edit

    return {
      attributes: {
        class: [edit && 'v-infinite-cell', isOpen ? 'v-infinite-cell--open' : mark && `v-infinite-cell--${mark}`],
        ...hasCursor && { 'aria-readonly': !isEditable },
      },
      render (cell, usual) {
        const content = drawn ? renderEdit(cell, usual, drawn) : usual(cell)
        // In one list with the slot's own nodes, which then stay mounted when the cursor comes.
        return [
          content,
          edit && h('span', { key: 'status', class: 'v-infinite-announcer' }, translate(STATUS_TEXTS[edit.status])),
          hasEditor && h(CellEditor, { key: 'editor', column, item }),
          hasLostField && renderStandIn(editor.active.value!.key, editor.type),
        ].flat().filter(part => part !== undefined && part !== false)
      },
    }
  }

  /** On a line that is loading. */
  function overlaysAhead (lineKey: unknown, cursorKey: string | undefined): Overlays {
    const typed = typedAhead.all.filter(early => early.place()?.content.key === lineKey)
    const texts = new Map(typed.map(early => [early.key, early]))
    const takesText = cursorKey !== undefined && edits.columnOf(cursorKey).header.editable && !cursor.isTouched.value

    return new Map([...texts.keys(), ...takesText ? [cursorKey] : []].map(key => {
      const early = texts.get(key)
      const state = early === typedAhead.active.value ? 'open' : 'draft'
      const field = takesText && key === cursorKey && renderStandIn(key, typedAhead.type, typedAhead.compose)
      const attributes = { class: early && `v-infinite-cell v-infinite-cell--${state} v-infinite-table__typed` }
      // In the mobile layout a skeleton is one cell.
      const title = mobile.value ? `${edits.columnOf(key).title}: ` : ''
      return [key, { attributes, whileLoading: [early ? title + typedText(early) : '', field] }]
    }))
  }

  return ({ key: lineKey, row: item }, cursorColumn) => {
    if (!edits.hasStarted.value) return undefined
    const cursorKey = cells.isOn() ? cursorColumn : undefined
    if (item === undefined) return overlaysAhead(lineKey, cursorKey)
    const id = edits.idOf(item)
    const own = edits.ofRow(id)
    if (cursorKey === undefined && own.length === 0) return undefined

    const overlays = new Map<string, CellOverlay>()
    for (const key of new Set([...own.map(edit => edit.key), cursorKey])) {
      if (key !== undefined) overlays.set(key, overlayOf(item, key, edits.ofCell({ id, key }), key === cursorKey))
    }
    return overlays
  }
}
