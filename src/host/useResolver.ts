import { getCurrentInstance, inject, type InjectionKey } from 'vue'
import { createResolver, type Resolver } from '../source/resolver.ts'

const resolverKey: InjectionKey<Resolver> = Symbol.for('vuetify-infinite:resolver')

/** The app's resolver, which the first component to need it provides. */
export function useResolver (): Resolver {
  const provided = inject(resolverKey, null)
  const resolver = provided ?? createResolver()
  if (!provided) getCurrentInstance()?.appContext.app.provide(resolverKey, resolver)
  return resolver
}
