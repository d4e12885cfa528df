import type { Messages } from './en.ts'

/** Russian. Model-translated, not reviewed by a native speaker. */
export const ru: Required<Messages> = {
  loading: 'Загрузка…',
  loadingMore: 'Загружаем ещё…',
  loadMore: 'Загрузить ещё',
  loadFailed: 'Не удалось загрузить',
  retry: 'Повторить',
  end: 'Больше результатов нет',
  results: 'Результатов: {0}',
  resultsOf: 'Результатов: {0} из {1}',
  minChars: 'Минимум символов для поиска: {0}',
  create: 'Создать «{0}»',
  createFailed: 'Не удалось создать «{0}»',
  rows: 'Строки {0}–{1} из {2}',
  rowsSoFar: 'Строки {0}–{1} из {2}+',
  selected: 'Выбрано: {0}',
  allSelected: 'Выбраны все',
  allSelectedExcept: 'Выбраны все, кроме {0}',
  selectRow: 'Выбрать строку',
  selectAll: 'Выбрать все строки',
  expandRow: 'Подробности',
  pullToRefresh: 'Потяните, чтобы обновить',
  capped: 'Можно показать только первые {0} из {1}',
  cappedAt: 'Можно показать только первые {0}',
  newRow: '1 новая строка',
  newRows: 'Новых строк: {0}',
}
