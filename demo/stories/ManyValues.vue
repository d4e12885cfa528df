<script setup lang="ts">
import { ref } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

const posts = restSource<{ id: number, title: string }>('/posts')
const postIds = ref(Array.from({ length: 200 }, (_, at) => 2 * at + 1))
const column = ref('')

/** Stands in for a spreadsheet: a few titles that exist, and one that does not. */
function fillColumn ({ items }: { items: { title: string }[] }) {
  column.value ||= [items[1], items[3], { title: 'No such post' }, items[5]].map(post => post?.title).join('\n')
}
</script>

<template>
  <v-card class="mx-auto" max-width="560" title="Newsletter">
    <div class="d-flex flex-column ga-2 pa-4">
      <PaginatedAutocomplete
        v-model="postIds"
        :source="posts"
        :max-chips="2"
        item-value="id"
        label="Posts"
        multiple
        chips
        closable-chips
        clearable
        select-all
        @load="fillColumn"
      />
      <v-textarea v-if="column" v-model="column" label="Copy these lines and paste them above" rows="4" />
    </div>
  </v-card>
</template>
