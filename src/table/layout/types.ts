export interface LayoutProps {
  /** A wide table draws only the columns in view. Default: true. */
  virtualColumns?: boolean
}
