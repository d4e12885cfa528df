export { type PaginatedList, type PaginatedListOptions, usePaginatedList } from './usePaginatedList.ts'
export { InfiniteList } from './InfiniteList.ts'
export type { InfiniteListMethods, InfiniteListProps, InfiniteListSlots } from './types.ts'
