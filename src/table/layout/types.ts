/** How the user has arranged the columns, by column key. Keys that name no column are kept, and have no effect. */
export interface ColumnLayout {
  /** Columns that are not listed follow, in the order of `headers`. */
  order?: readonly string[]
  /** In pixels. */
  widths?: Record<string, number>
  hidden?: readonly string[]
  /** `false` frees a column whose header is `fixed`. */
  pinned?: Record<string, 'start' | 'end' | false>
}

export interface LayoutProps {
  /** Gives each header a grip that sets its column's width. Default: false. */
  resizable?: boolean
  /** Headers can be dragged to another place. Default: false. */
  reorderable?: boolean
  /** Gives each header a menu that hides, pins, moves, fits and resets columns. Default: false. */
  showColumnMenu?: boolean
  /** The order, widths, hiding and pinning of the columns. Default: as `headers` has them. */
  columnLayout?: ColumnLayout | null
  /** The name under which `localStorage` keeps the layout, the sort and the filters. Default: nothing is kept. */
  storageKey?: string
  'onUpdate:columnLayout'?: (layout: ColumnLayout) => void
}
