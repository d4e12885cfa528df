// One chunk, so that a button is never on the page without its menu.
export { default as ColumnButton } from './ColumnButton.vue'
export { default as ColumnMenus } from './ColumnMenus.vue'
