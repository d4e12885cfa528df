import type { PublicProps } from 'vue'
import { defineDataTable } from './defineDataTable.ts'
import { editingFeature } from './editing/editingFeature.ts'
import { exportFeature } from './export/exportFeature.ts'
import { XLSX_WRITER } from './export/xlsxWriter.ts'
import { CALENDAR } from './fields/calendar.ts'
import { filtersFeature } from './filters/filtersFeature.ts'
import { layoutFeature } from './layout/layoutFeature.ts'
import { COLUMN_MENU } from './layout/menu/columnMenu.ts'
import { liveFeature } from './live/liveFeature.ts'
import { rangesFeature } from './ranges/rangesFeature.ts'
import type { InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots } from './types.ts'

/** `VDataTable` for any number of rows, local or remote: it draws only those in view. */
export const InfiniteDataTable = /* @__PURE__ */ defineDataTable(
  filtersFeature, layoutFeature, liveFeature, exportFeature, rangesFeature, editingFeature,
) as new <T>(props: InfiniteDataTableProps<T> & PublicProps) => InfiniteDataTableMethods<T> & {
  $props: InfiniteDataTableProps<T> & PublicProps
  $slots: InfiniteDataTableSlots<T>
}

export type InfiniteDataTable = InfiniteDataTableMethods<unknown>

/**
 * Fetches the code that loads late, the column menu, the calendar and the Excel writer, so that they start at once.
 * It rejects if that fails, and a table then tries again by itself.
 */
export async function preloadTable (): Promise<void> {
  await Promise.all([CALENDAR.load(), COLUMN_MENU.load(), XLSX_WRITER.load()])
}
