import type { Component, Plugin } from 'vue'
import { InfiniteList } from './list/index.ts'
import { PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from './picker/index.ts'
import { InfiniteDataTable } from './table/index.ts'
import { type MessagePacks, messagePacksKey } from './host/useMessages.ts'

export interface VuetifyInfiniteOptions {
  /** Message packs by Vuetify's locale name, such as `{ de, fr }` from `vuetify-infinite/locale`. English is built in. */
  messages?: MessagePacks
}

/** Registers every component. Components that are imported one by one need no plugin. */
export function createVuetifyInfinite (options: VuetifyInfiniteOptions = {}): Plugin<[]> {
  return {
    install (app) {
      const components = { InfiniteDataTable, InfiniteList, PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect }
      for (const [name, component] of Object.entries(components)) app.component(name, component as Component)
      app.provide(messagePacksKey, options.messages ?? {})
    },
  }
}

declare module 'vue' {
  interface GlobalComponents {
    InfiniteDataTable: typeof InfiniteDataTable
    InfiniteList: typeof InfiniteList
    PaginatedAutocomplete: typeof PaginatedAutocomplete
    PaginatedCombobox: typeof PaginatedCombobox
    PaginatedSelect: typeof PaginatedSelect
  }
}
