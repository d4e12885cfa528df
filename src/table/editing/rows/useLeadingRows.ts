import { computed, markRaw, shallowReactive, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { NewRow } from '../../base/newRow.ts'
import type { LeadingRow } from '../../rows/leadingRows.ts'
import type { Cells } from '../editors/useCells.ts'
import type { Edits } from '../store/useEdits.ts'
import type { EditingCore } from '../types.ts'

export interface LeadingRows {
  /** The newest first. */
  all: () => readonly LeadingRow[]
  /** Shows a row above all others: a new one, or one that is to be edited and has no line. */
  add: (item: unknown) => void
  /** Whether a row is new, and nothing has been entered in it. */
  isUntouched: (id: unknown) => boolean
  dropIfUntouched: (id: unknown) => void
}

interface Lead extends LeadingRow {
  /** The query in which the user was last at it. */
  query: string
  release: () => void
}

/** A new row leads until it is created, and then for as long as the user has it before them. */
export function useLeadingRows (core: EditingCore, edits: Edits, cells: Cells, announce: (text: string) => void): LeadingRows {
  const { data, rows, window, cursor } = core
  const translate = useMessages(editingTexts)
  const { records } = edits.store
  const leads = shallowReactive(new Map<unknown, Lead>())
  const all = computed(() => [...leads.values()].reverse())
  const isUntouched = (id: unknown): boolean => Boolean(records.get(id)?.isNew) && edits.ofRow(id).length === 0

  function add (item: unknown): void {
    const id = edits.idOf(item)
    const key = item instanceof NewRow ? item : markRaw(new NewRow())
    if (!leads.has(id)) leads.set(id, { key, row: item, query: rows.key(), release: records.retain([records.open(id, item)]) })
  }

  function drop (id: unknown): void {
    const lead = leads.get(id)
    leads.delete(id)
    lead?.release()
  }

  edits.onChange(id => {
    const [lead, record] = [leads.get(id), records.get(id)]
    if (!record) return
    // A redo, or the app's `edits`, may bring a new row back.
    if (!lead) return record.isNew && !isUntouched(id) ? add(record.item) : undefined
    if (lead.row === lead.key && !record.isNew) announce(translate('rowAdded'))
    if (record.isRemoved) drop(id)
    else if (record.item !== lead.row) leads.set(id, { ...lead, row: record.item })
  })
  watch(data.local.arrangement, () => edits.recheck([...leads.keys()]))

  const due = computed(() => [...leads].filter(([id, { key, row, query }]) => {
    const hasCursor = cells.current.value?.id === id
    if (row === key) return !hasCursor && isUntouched(id)
    const isRefreshed = rows.isPaged() && rows.progress() !== undefined
    const isLeftBehind = query !== rows.key() || isRefreshed || window.visible.value.start >= leads.size
    return isLeftBehind && !(hasCursor && cursor.isLocked())
  }))
  watch(due, list => list.forEach(([id]) => drop(id)), { flush: 'post' })

  watch([cells.current, () => leads.size > 0 && rows.key()], ([cell]) => {
    const lead = leads.get(cell?.id)
    if (lead && lead.row === lead.key) lead.query = rows.key()
  })

  return { all: () => all.value, add, isUntouched, dropIfUntouched: id => isUntouched(id) && drop(id) }
}
