/** Vuetify has no alias for a filter. A path works with every icon set. */
export const FILTER_ICON = 'svg:M3 6h18v2H3zm3 5h12v2H6zm4 5h4v2h-4z'
