export interface EditingProps<T> {
  /** Switches editing on. A row that it returns replaces the row. */
  save?: (change: { item: T, key: string, value: unknown, previous: unknown }) => Promise<T | void>
}

export interface EditingHeader<T> {
  /** Whether a cell can be edited. Default: false. */
  editable?: boolean | ((item: T) => boolean)
}

export interface EditingSlots<T> {
  [name: `editor.${string}`]: ((props: { item: T }) => unknown) | undefined
}
