import type { Messages } from './en.ts'

/** French. Model-translated, not reviewed by a native speaker. */
export const fr: Required<Messages> = {
  loading: 'Chargement…',
  loadingMore: 'Chargement de la suite…',
  loadMore: 'Charger plus',
  loadFailed: 'Échec du chargement',
  retry: 'Réessayer',
  end: 'Aucun autre résultat',
  results: 'Résultats\u00a0: {0}',
  resultsOf: 'Résultats\u00a0: {0} sur {1}',
  minChars: 'Saisissez au moins {0} caractère(s)',
  create: 'Créer «\u00a0{0}\u00a0»',
  createFailed: 'Impossible de créer «\u00a0{0}\u00a0»',
  rows: 'Lignes {0}–{1} sur {2}',
  rowsSoFar: 'Lignes {0}–{1} sur {2}+',
  selected: 'Sélection\u00a0: {0}',
  allSelected: 'Tout est sélectionné',
  allSelectedExcept: 'Tout est sélectionné sauf {0}',
  selectRow: 'Sélectionner la ligne',
  selectAll: 'Sélectionner toutes les lignes',
  expandRow: 'Détails',
  pullToRefresh: 'Tirez pour actualiser',
  capped: 'Seuls les {0} premiers sur {1} peuvent être affichés',
  cappedAt: 'Seuls les {0} premiers peuvent être affichés',
  newRow: '1 nouvelle ligne',
  newRows: '{0} nouvelles lignes',
}
