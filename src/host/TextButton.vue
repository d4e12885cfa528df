<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'

defineProps<{ text: string }>()
defineEmits<{ press: [] }>()
</script>

<template>
  <VBtn :text color="primary" variant="text" @click="$emit('press')" />
</template>
