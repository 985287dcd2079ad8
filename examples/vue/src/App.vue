<script setup lang="ts">
import { ref } from 'vue';
import Orchard from './Orchard.vue';

const isShown = ref(true);
</script>

<template>
  <h1>Orchard in Vue</h1>
  <label>
    <input v-model="isShown" type="checkbox" />
    Show the scene
  </label>
  <Orchard v-if="isShown" />
</template>
