/** In pixels. */
const MARGIN = 24

/** The side of a field on which its menu has room. Vuetify would push one that has none over what is being typed. */
export function placeMenu (field: Element, height: { least: number, most: number }): { side: 'top' | 'bottom', maxHeight: number } {
  const { top, bottom } = field.getBoundingClientRect()
  const below = innerHeight - bottom
  const opensUp = below < height.least + MARGIN && top > below
  return { side: opensUp ? 'top' : 'bottom', maxHeight: Math.min(height.most, (opensUp ? top : below) - MARGIN) }
}
