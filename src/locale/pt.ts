import type { Messages } from './en.ts'

/** Portuguese (Brazil). Model-translated, not reviewed by a native speaker. */
export const pt: Required<Messages> = {
  loading: 'Carregando…',
  loadingMore: 'Carregando mais…',
  loadMore: 'Carregar mais',
  loadFailed: 'Não foi possível carregar',
  retry: 'Tentar novamente',
  end: 'Não há mais resultados',
  results: 'Resultados: {0}',
  resultsOf: 'Resultados: {0} de {1}',
  minChars: 'Digite {0} ou mais caracteres',
  create: 'Criar "{0}"',
  createFailed: 'Não foi possível criar "{0}"',
  rows: 'Linhas {0}–{1} de {2}',
  rowsSoFar: 'Linhas {0}–{1} de {2}+',
  selected: 'Seleção: {0}',
  allSelected: 'Tudo selecionado',
  allSelectedExcept: 'Tudo selecionado, exceto {0}',
  selectRow: 'Selecionar linha',
  selectAll: 'Selecionar todas as linhas',
  expandRow: 'Detalhes',
  pullToRefresh: 'Puxe para atualizar',
  capped: 'Só é possível mostrar os primeiros {0} de {1}',
  cappedAt: 'Só é possível mostrar os primeiros {0}',
  newRow: '1 linha nova',
  newRows: '{0} linhas novas',
}
