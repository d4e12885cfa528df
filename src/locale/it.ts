import type { Messages } from './en.ts'

/** Italian. Model-translated, not reviewed by a native speaker. */
export const it: Required<Messages> = {
  loading: 'Caricamento…',
  loadingMore: 'Caricamento di altri risultati…',
  loadMore: 'Carica altro',
  loadFailed: 'Caricamento non riuscito',
  retry: 'Riprova',
  end: 'Nessun altro risultato',
  results: 'Risultati: {0}',
  resultsOf: 'Risultati: {0} di {1}',
  minChars: 'Digita {0} o più caratteri',
  create: 'Crea «{0}»',
  createFailed: 'Impossibile creare «{0}»',
  rows: 'Righe {0}–{1} di {2}',
  rowsSoFar: 'Righe {0}–{1} di {2}+',
  selected: 'Selezione: {0}',
  allSelected: 'Tutto selezionato',
  allSelectedExcept: 'Tutto selezionato tranne {0}',
  selectRow: 'Seleziona riga',
  selectAll: 'Seleziona tutte le righe',
  expandRow: 'Dettagli',
  pullToRefresh: 'Trascina per aggiornare',
  capped: 'Si possono mostrare solo i primi {0} di {1}',
  cappedAt: 'Si possono mostrare solo i primi {0}',
  newRow: '1 nuova riga',
  newRows: '{0} nuove righe',
}
