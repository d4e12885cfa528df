import type { Messages } from './en.ts'

/** Simplified Chinese. Model-translated, not reviewed by a native speaker. */
export const zhHans: Required<Messages> = {
  loading: '加载中…',
  loadingMore: '正在加载更多…',
  loadMore: '加载更多',
  loadFailed: '加载失败',
  retry: '重试',
  end: '没有更多结果',
  results: '{0} 条结果',
  resultsOf: '{0} 条结果，共 {1} 条',
  minChars: '请至少输入 {0} 个字符',
  create: '创建“{0}”',
  createFailed: '无法创建“{0}”',
  rows: '第 {0}–{1} 行，共 {2} 行',
  rowsSoFar: '第 {0}–{1} 行，至少 {2} 行',
  selected: '已选择 {0} 项',
  allSelected: '已全选',
  allSelectedExcept: '已全选（{0} 项除外）',
  selectRow: '选择此行',
  selectAll: '选择所有行',
  expandRow: '详情',
  pullToRefresh: '下拉刷新',
  capped: '只能显示 {1} 条中的前 {0} 条',
  cappedAt: '只能显示前 {0} 条',
  newRow: '1 条新记录',
  newRows: '{0} 条新记录',
}
