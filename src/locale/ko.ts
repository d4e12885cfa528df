import type { Messages } from './en.ts'

/** Korean. Model-translated, not reviewed by a native speaker. */
export const ko: Required<Messages> = {
  loading: '불러오는 중…',
  loadingMore: '더 불러오는 중…',
  loadMore: '더 보기',
  loadFailed: '불러오지 못했습니다',
  retry: '다시 시도',
  end: '더 이상 결과가 없습니다',
  results: '결과: {0}개',
  resultsOf: '결과: {1}개 중 {0}개',
  minChars: '{0}자 이상 입력하세요',
  create: '"{0}" 만들기',
  createFailed: '"{0}" 항목을 만들지 못했습니다',
  rows: '{2}행 중 {0}–{1}행',
  rowsSoFar: '{2}행 이상 중 {0}–{1}행',
  selected: '{0}개 선택됨',
  allSelected: '모두 선택됨',
  allSelectedExcept: '{0}개를 제외하고 모두 선택됨',
  selectRow: '행 선택',
  selectAll: '모든 행 선택',
  expandRow: '세부 정보',
  pullToRefresh: '당겨서 새로고침',
  capped: '{1}개 중 처음 {0}개만 표시할 수 있습니다',
  cappedAt: '처음 {0}개만 표시할 수 있습니다',
  newRow: '새 행 1개',
  newRows: '새 행 {0}개',
}
