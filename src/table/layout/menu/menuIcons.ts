/** Vuetify has no aliases for these. A path works with every icon set. */
export const MENU_ICONS = {
  menu: 'svg:M12 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4m0 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4m0 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  pinLeft: 'svg:M3 4v16h18V4zm7 2h9v12h-9z',
  pinRight: 'svg:M3 4v16h18V4zm2 2h9v12H5z',
  unpin: 'svg:M3 4v16h18V4zm2 2h14v12H5z',
  left: 'svg:M4 12l7-7 1.4 1.4L7.8 11H20v2H7.8l4.6 4.6L11 19z',
  right: 'svg:M20 12l-7-7-1.4 1.4 4.6 4.6H4v2h12.2l-4.6 4.6L13 19z',
  fit: 'svg:M2 5h2v14H2zm18 0h2v14h-2zM5 12l4-4v3h6V8l4 4-4 4v-3H9v3z',
  hide: 'svg:M3 4v16h18V4zm2 2h14v12H5zm2 5v2h10v-2z',
  columns: 'svg:M3 5h5v14H3zm6.5 0h5v14h-5zM16 5h5v14h-5z',
  reset: 'svg:M12 1L7 5l5 4V6a6.5 6.5 0 1 1-6.5 6.5h-2A8.5 8.5 0 1 0 12 4z',
}
