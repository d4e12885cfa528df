import type { ColumnValues } from './columnValues.ts'

const labelled = (columns: readonly ColumnValues[]): ColumnValues[] =>
  columns.filter(({ copiesLabels, select }) => copiesLabels && select?.labels.hasResolver)

/** Whether a copy or a file of these rows would have values where it should have labels. */
export const lacksLabels = (columns: readonly ColumnValues[], rows: readonly unknown[]): boolean =>
  labelled(columns).some(({ select }) => select?.unlabelledIn(rows).some(value => select.labels.lacks(value)))

/** Looks those labels up. Rejects if that fails. */
export async function loadLabels (
  columns: readonly ColumnValues[], rows: readonly unknown[], signal: AbortSignal,
): Promise<void> {
  await Promise.all(labelled(columns).map(({ select }) => select?.labels.load(select.unlabelledIn(rows), signal)))
}
