import type { Messages } from './en.ts'

/** Spanish. Model-translated, not reviewed by a native speaker. */
export const es: Required<Messages> = {
  loading: 'Cargando…',
  loadingMore: 'Cargando más…',
  loadMore: 'Cargar más',
  loadFailed: 'No se pudo cargar',
  retry: 'Reintentar',
  end: 'No hay más resultados',
  results: 'Resultados: {0}',
  resultsOf: 'Resultados: {0} de {1}',
  minChars: 'Escribe {0} o más caracteres',
  create: 'Crear «{0}»',
  createFailed: 'No se pudo crear «{0}»',
  rows: 'Filas {0}–{1} de {2}',
  rowsSoFar: 'Filas {0}–{1} de {2}+',
  selected: 'Selección: {0}',
  allSelected: 'Todo seleccionado',
  allSelectedExcept: 'Todo seleccionado excepto {0}',
  selectRow: 'Seleccionar fila',
  selectAll: 'Seleccionar todas las filas',
  expandRow: 'Detalles',
  pullToRefresh: 'Desliza para actualizar',
  capped: 'Solo se pueden mostrar los primeros {0} de {1}',
  cappedAt: 'Solo se pueden mostrar los primeros {0}',
  newRow: '1 fila nueva',
  newRows: '{0} filas nuevas',
}
