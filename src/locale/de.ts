import type { Messages } from './en.ts'

/** German. Model-translated, not reviewed by a native speaker. */
export const de: Required<Messages> = {
  loading: 'Wird geladen…',
  loadingMore: 'Weitere werden geladen…',
  loadMore: 'Mehr laden',
  loadFailed: 'Laden fehlgeschlagen',
  retry: 'Erneut versuchen',
  end: 'Keine weiteren Ergebnisse',
  results: 'Ergebnisse: {0}',
  resultsOf: 'Ergebnisse: {0} von {1}',
  minChars: 'Mindestens {0} Zeichen eingeben',
  create: '„{0}“ erstellen',
  createFailed: '„{0}“ konnte nicht erstellt werden',
  rows: 'Zeilen {0}–{1} von {2}',
  rowsSoFar: 'Zeilen {0}–{1} von {2}+',
  selected: 'Ausgewählt: {0}',
  allSelected: 'Alle ausgewählt',
  allSelectedExcept: 'Alle bis auf {0} ausgewählt',
  selectRow: 'Zeile auswählen',
  selectAll: 'Alle Zeilen auswählen',
  expandRow: 'Details',
  pullToRefresh: 'Zum Aktualisieren ziehen',
  capped: 'Nur die ersten {0} von {1} können angezeigt werden',
  cappedAt: 'Nur die ersten {0} können angezeigt werden',
  newRow: '1 neue Zeile',
  newRows: '{0} neue Zeilen',
}
