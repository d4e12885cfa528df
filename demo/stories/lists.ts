import { onOff, pageSize } from './controls.ts'
import type { Story } from './story.ts'

const mode = { choices: ['intersect', 'manual'], hint: 'Loads on scrolling, or with a button' }
const distance = { choices: [200, 0, 1000], hint: 'Pixels before the end at which a page loads' }

export const lists: Story[] = [
  {
    id: 'feed',
    title: 'Feed',
    icon: 'mdi-view-grid-outline',
    file: 'PostFeed.vue',
    summary: 'A grid of cards that scrolls with the page. Each picture loads when it comes into view.',
    data: 'Generated posts and pictures.',
    controls: { pageSize: pageSize(12, 6, 48), mode, distance, pullToRefresh: onOff(true, 'On a touch screen') },
    events: ['load', 'error', 'update:topIndex'],
  },
  {
    id: 'chat',
    title: 'Chat',
    icon: 'mdi-forum-outline',
    file: 'ChatRoom.vue',
    summary: 'It opens at the newest message. Older ones load above, and what you are reading stays where it is.',
    data: 'Generated messages.',
    controls: { pageSize: pageSize(25, 10, 100), mode, distance, virtual: onOff(false, 'Draws only the messages in view') },
    events: ['load', 'error'],
  },
  {
    id: 'composable',
    title: 'Your own markup',
    icon: 'mdi-function-variant',
    file: 'OwnMarkup.vue',
    summary: 'usePaginatedList gives the paging, the search and the errors, and leaves the drawing to you.',
    data: 'Generated comments.',
    controls: {},
    events: [],
  },
]
