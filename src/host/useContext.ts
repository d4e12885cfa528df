import { inject, type InjectionKey, provide } from 'vue'

export interface Context<Value> {
  /** Hands a value to the components inside this one, and returns it. */
  provide: <Given extends Value>(value: Given) => Given
  inject: () => Value
}

/** What one feature tells the parts of a component. Each feature has its own. */
export function defineContext<Value> (name: string): Context<Value> {
  const key: InjectionKey<Value> = Symbol(name)
  return {
    provide (value) {
      provide(key, value as Value)
      return value
    },
    inject () {
      const value = inject(key, undefined)
      if (value === undefined) throw new Error(`[vuetify-infinite] No component around this one provides "${name}".`)
      return value
    },
  }
}
