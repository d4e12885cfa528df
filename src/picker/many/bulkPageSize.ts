import type { PickerCore } from '../usePicker.ts'

/** The most rows that common servers give in one page. */
const BULK_PAGE_SIZE = 100

/**
 * The page size for reading many rows. Without a total, a server that cut a larger page short would seem to have
 * reached its end, so the picker's own size is kept.
 */
export function bulkPageSize<T> ({ settings, feed }: PickerCore<T>): number {
  const { total, hasMore } = feed()
  const statesTotal = hasMore && total !== undefined
  return Math.max(Number(settings.pageSize), statesTotal ? BULK_PAGE_SIZE : 0)
}
