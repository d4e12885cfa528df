import { computed, type ComputedRef, toRaw, watch, watchEffect } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useMessages } from '../../host/useMessages.ts'
import { useStable } from '../../host/useStable.ts'
import { useValueLocales } from '../../host/useValueLocales.ts'
import { matchTexts } from '../../locale/english/matchTexts.ts'
import { valueTexts } from '../../locale/english/valueTexts.ts'
import { warn } from '../../source/errors.ts'
import { reader } from '../../source/property.ts'
import type { TableProps } from '../base/props.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Column, Columns } from '../columns/useColumns.ts'
import { columnValues, type ColumnValues } from './columnValues.ts'
import type { ValuesContext } from './types.ts'
import { type CellLabels, useCellLabels } from './useCellLabels.ts'

declare const process: { env: { NODE_ENV?: string } }

/** How many rows are looked at to learn what an empty cell would hold. */
const SAMPLES = 100

export interface TableValues {
  /** For each column that has a key, hidden or not. */
  all: ComputedRef<ColumnValues[]>
  /** A key that is no column, or no longer one, is read as text. */
  of: (key: string) => ColumnValues
  /** For a column that is not the table's. */
  create: (column: Column) => ColumnValues
  labels: CellLabels
  /** Changes when values are shown in another way. */
  look: ComputedRef<unknown>
}

export interface ValuesOptions {
  columns: Columns
  feedback: Feedback
  isEdited: (column: Column) => boolean
  /** Those that are in memory. */
  rows: () => readonly unknown[]
}

export const valuesContext = /* @__PURE__ */ defineContext<TableValues>('values')

function findMistake (
  { column: { type, header }, select, format }: ColumnValues, samples: () => readonly unknown[],
): string | undefined {
  const isDayOrInstant = type === 'datetime' && header.type !== type
  if (isDayOrInstant && header.editable) return 'may hold days or instants. Set its `type` to "date" or "datetime"'
  const needsOptions = select && header.options && (header.editable || format.isOn)
  return needsOptions ? samples().map(select.field.findMistake).find(Boolean) : undefined
}

/** In development, names the headers that cannot work on these rows. */
function useHeaderWarnings (all: ComputedRef<ColumnValues[]>, samples: () => readonly unknown[]): void {
  if (process.env.NODE_ENV !== 'production') {
    const warned = new Set<string>()
    watchEffect(() => {
      for (const values of all.value.filter(({ column }) => !warned.has(column.key))) {
        const mistake = findMistake(values, samples)
        if (!mistake) continue
        warn(`InfiniteDataTable's column "${values.column.key}" ${mistake}.`)
        warned.add(values.column.key)
      }
    })
  }
}

/** Gives each column its one object for values. */
export function useColumnValues (props: TableProps, { columns, feedback, isEdited, rows }: ValuesOptions): TableValues {
  const locales = useValueLocales()
  const translate = useMessages({ ...valueTexts, ...matchTexts })
  const labels = useCellLabels(columns)
  const table = Math.random().toString(36).slice(2)
  const samples = (): unknown[] => toRaw(rows()).slice(0, SAMPLES)
  const hasSource = computed(() => Boolean(props.source))
  const editedKeys = useStable(() => columns.all.value.filter(isEdited).map(({ key }) => key))

  const context = computed((): ValuesContext => {
    const edited = new Set(editedKeys.value)
    return {
      table,
      formatsCells: Boolean(props.formatCells),
      hasSource: hasSource.value,
      isEdited: ({ key }) => edited.has(key),
      locales: () => locales.value,
      translate,
      cellLabels: labels,
      samples,
    }
  })
  const create = (column: Column): ColumnValues => columnValues(column, context.value)
  const all = computed(() => columns.all.value.map(create))
  const byKey = computed(() => new Map(all.value.map(values => [values.column.key, values])))

  const hasFormats = (): boolean => all.value.some(({ format }) => format.isOn)

  const errors = computed(() => all.value.flatMap(({ format }) => format.error() ?? []))
  watch(() => String(errors.value), () => errors.value.forEach(feedback.onError), { immediate: true })
  useHeaderWarnings(all, samples)

  return valuesContext.provide({
    all,
    of: key => byKey.value.get(key) ?? create({ key, title: key, type: undefined, header: {}, read: reader(key) }),
    create,
    labels,
    look: useStable(() => hasFormats() && [locales.value, props.formatCells]),
  })
}
