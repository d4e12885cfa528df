import type { Messages } from './en.ts'

/** Japanese. Model-translated, not reviewed by a native speaker. */
export const ja: Required<Messages> = {
  loading: '読み込み中…',
  loadingMore: '続きを読み込み中…',
  loadMore: 'さらに読み込む',
  loadFailed: '読み込めませんでした',
  retry: '再試行',
  end: 'これ以上の結果はありません',
  results: '結果: {0}件',
  resultsOf: '結果: {1}件中{0}件',
  minChars: '{0}文字以上入力してください',
  create: '「{0}」を作成',
  createFailed: '「{0}」を作成できませんでした',
  rows: '{2}行中 {0}～{1}行目',
  rowsSoFar: '{2}行以上のうち {0}～{1}行目',
  selected: '{0}件を選択中',
  allSelected: 'すべて選択中',
  allSelectedExcept: '{0}件を除くすべてを選択中',
  selectRow: '行を選択',
  selectAll: 'すべての行を選択',
  expandRow: '詳細',
  pullToRefresh: '引っ張って更新',
  capped: '{1}件中、最初の{0}件のみ表示できます',
  cappedAt: '最初の{0}件のみ表示できます',
  newRow: '新しい行 1件',
  newRows: '新しい行 {0}件',
}
