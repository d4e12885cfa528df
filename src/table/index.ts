export type * from './editing/index.ts'
export { preloadTable } from './preloadTable.ts'
export type * from './layout/index.ts'
export type { CsvColumn, CsvOptions } from './export/writeCsv.ts'
export type { Selection } from './selection/selection.ts'
export { InfiniteDataTable } from './InfiniteDataTable.ts'
export type {
  InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots, TableGroup, TableHeader, TableItem, TableStatus,
} from './base/types.ts'
