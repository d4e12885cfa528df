import { computed, h, type VNode, type VNodeChild } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { NewRow } from '../base/newRow.ts'
import type { CellSlot } from '../base/types.ts'
import type { CellContent } from '../body/useCellContent.ts'
import type { CellOverlay, Overlays, OverlaysOf, RowAdditions } from '../body/useOverlays.ts'
import { optionSource } from '../values/useCellLabels.ts'
import CellEditor from './editors/CellEditor.vue'
import type { Editing } from './editors/editingContext.ts'
import StandInField from './editors/StandInField.vue'
import { inserting, type Stroke } from './editors/typing.ts'
import { canSave } from './editors/useCells.ts'
import { typedText } from './editors/useTypedAhead.ts'
import type { Edit } from './store/useEdits.ts'

const LOCKED: CellOverlay = { attributes: { class: 'v-infinite-cell--locked' } }
const STATUS_TEXTS = { draft: 'notSaved', saving: 'saving', failed: 'saveFailed', removed: 'rowRemoved' } as const

/** A cell that only waits for another's fault to be mended looks like a draft. */
function markOf ({ status, message, change }: Edit): Edit['status'] {
  if (status === 'failed' && change?.failure?.isElsewhere) return 'draft'
  return status === 'draft' && message !== undefined ? 'failed' : status
}

/** Draws the editor and what is unsaved. Every other cell stays as it is. */
export function useEditOverlays ({ core, edits, cells, editor, typedAhead }: Editing): RowAdditions {
  const { markup: { slots, mobile }, columns: { toItem, all }, values, cursor } = core
  const translate = useMessages(editingTexts)

  /** A value that was entered is drawn as the saved row will be, where the row holds all that it takes. */
  function renderEdit (cell: CellSlot<unknown>, usual: CellContent, edit: Edit): VNodeChild {
    const { column, field, withField, showsLabels } = values.of(edit.key)
    const isTyped = edit.status === 'draft' && (!edit.change || edit.message !== undefined)
    const isBareText = isTyped || edit.status === 'removed' || isEmpty(edit.value)
    const isLabelledByApp = column.type === 'select' && optionSource(column) && (!showsLabels || `item.${edit.key}` in slots.value)
    if (isBareText || isLabelledByApp) return usual(cell, edit.text)

    const item = withField(cell.item, edit.value)
    if (item instanceof NewRow) return usual({ ...cell, value: edit.value })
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
    const mark = edit && markOf(edit)
    // The content under an open editor gives the row its height, so it must not follow the typing.
    const drawn = isOpen && edit?.status === 'draft' ? undefined : edit

    return {
      attributes: {
        class: [
          edit && 'v-infinite-cell',
          !looksEditable(item, key) && LOCKED.attributes?.class,
          isOpen ? 'v-infinite-cell--open' : mark && `v-infinite-cell--${mark}`,
        ],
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

  /** The columns whose cells differ in whether they can be edited. */
  const lockable = computed(() => cells.isOn() ? all.value.filter(({ header }) => typeof header.editable === 'function') : [])

  /** The app's function may not be made for every row. It throws for the app to see when the cursor comes to that cell. */
  function looksEditable (item: unknown, key: string): boolean {
    try {
      return cells.canEdit(item, key)
    } catch {
      return false
    }
  }

  const overlaysOf: OverlaysOf = ({ key: lineKey, row: item }, cursorColumn) => {
    if (!edits.hasStarted.value) return undefined
    const cursorKey = cells.isOn() ? cursorColumn : undefined
    if (item === undefined) return overlaysAhead(lineKey, cursorKey)
    const id = edits.idOf(item)
    const own = edits.ofRow(id)
    const locked = lockable.value.filter(({ key }) => !looksEditable(item, key))
    if (cursorKey === undefined && own.length + locked.length === 0) return undefined

    const overlays = new Map(locked.map(({ key }) => [key, LOCKED]))
    for (const key of new Set([...own.map(edit => edit.key), cursorKey])) {
      if (key !== undefined) overlays.set(key, overlayOf(item, key, edits.ofCell({ id, key }), key === cursorKey))
    }
    return overlays
  }

  return {
    overlaysOf,
    rowAttributesOf (row) {
      if (row instanceof NewRow) return { class: 'v-infinite-row--new' }
      const isGoing = edits.hasStarted.value && edits.isGoing(edits.idOf(row))
      return isGoing ? { class: 'v-infinite-row--going', 'aria-description': translate('rowGoing') } : undefined
    },
    columnAttributesOf (key) {
      const { editable } = core.columns.byKey.value.get(key)?.header ?? {}
      const isEditable = (editable === true || typeof editable === 'function') && cells.isOn() && canSave(core.props)
      return isEditable ? { class: 'v-infinite-editable' } : undefined
    },
  }
}
