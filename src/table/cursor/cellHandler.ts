/** What a feature does with the cursor's cell. Each member that returns a boolean says whether it has dealt with the event. */
export interface CellHandler {
  /** Makes the cursor a cell and the table a grid. */
  hasCells: () => boolean
  /** The user can select several cells. */
  selectsCells?: () => boolean
  /** An element in the cursor's cell that takes the focus in the cell's place. */
  fieldIn?: (cell: HTMLElement) => HTMLElement | undefined
  /** Whether an element is such a field, and leaves its keys to the cursor as the cell would. */
  standsForCell?: (element: Element) => boolean
  /** Whether an element is in something of the feature's own, whose clicks are not the cursor's. */
  owns?: (element: Element) => boolean
  /** Hears a key on the cursor before the key map does. */
  onKey?: (event: KeyboardEvent) => boolean
  /** The same for the clipboard's events anywhere on the page. */
  onCopy?: (event: ClipboardEvent) => boolean
  onCut?: (event: ClipboardEvent) => boolean
  onPaste?: (event: ClipboardEvent) => boolean
  /** The user is at work on other cells than the cursor's, so a key does not bring that back into view. */
  holdsView?: () => boolean
  /** Lines whose rows must load wherever the view is. */
  linesNeeded?: () => number[]
  /** The rows being read have moved down by this many lines. */
  onShift?: (distance: number) => void
  /** The mouse goes down in a cell. Returns whether the focus and the text selection must stay as they are. */
  onPress?: (event: MouseEvent, cell: HTMLElement | undefined) => boolean
  /** A double click, or a second tap, on the cursor's cell. */
  onSecondClick?: () => boolean
  /** Any other click in the rows, before the cursor has moved. */
  onClick?: (isOnCursor: boolean) => void
}
