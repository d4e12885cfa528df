import axios from 'axios'
import { http, HttpResponse } from 'msw'
import { setupWorker } from 'msw/browser'
import { createMockApi, customers, placeholderData } from '../../mocks/index.ts'
import { makeMessages } from '../data/chatLines.ts'
import { makeTags } from '../data/tags.ts'
import { loadCities } from './cities.ts'
import { drawLandscape } from './landscape.ts'
import { liveOrders, orderFeed } from './liveOrders.ts'
import { shareOrders } from './sharedOrders.ts'
import { makeShipments } from './shipments.ts'

const baseUrl = new URL('api', location.href).href
const { users, posts: longPosts, comments } = placeholderData({ posts: 500 })
// A search reads the bodies too. One sentence fits under a title in a menu, where it shows why the post matched.
const posts = longPosts.map(post => ({ ...post, body: post.body.slice(0, post.body.indexOf('.') + 1) }))

const { collection: orders, feed: orderUpdates } = shareOrders('wss://shop.example/order-updates')

const api = createMockApi({
  baseUrl,
  collections: {
    users, posts, comments, orders, customers, cities: loadCities, messages: makeMessages, tags: makeTags, jobs: [],
    'live-orders': liveOrders, shipments: makeShipments,
  },
})

export const { network } = api

const images = http.get(`${baseUrl}/images/:id`, ({ request, params }) => network.carry(request, () =>
  new HttpResponse(drawLandscape(Number(params.id)), { headers: { 'Content-Type': 'image/svg+xml' } })))

/** Answers `api/…` from a service worker, and points the global axios, which the stories use, at it. */
export async function startServer (): Promise<void> {
  if (!navigator.serviceWorker) throw new Error('It needs a service worker, so open the page over HTTPS or on localhost.')
  axios.defaults.baseURL = baseUrl
  network.trackAborts(axios)
  // The scope is this page alone, which leaves the shell, and any other page in the folder, to the real network.
  const serviceWorker = { url: './mockServiceWorker.js', options: { scope: location.pathname } }
  await setupWorker(...api.handlers, images, orderUpdates, orderFeed('wss://shop.example/orders'))
    .start({ serviceWorker, onUnhandledRequest: 'bypass', quiet: true })
}
