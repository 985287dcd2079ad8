<script setup lang="ts">
import { ref } from 'vue';

const on = ref(false);
const refused = ref(0);
</script>

<template>
  <scene-player width="400" height="150" background="white">
    <scene-rect width="40" height="40" :fill="on ? 'lime' : 'red'" @click="on = !on" />
    <scene-rect x="50" width="40" height="40" fill="red" :hidden="on" />
    <scene-rect x="100" width="40" height="40" fill="red" :hidden="!on" />
    <scene-rect x="150" width="40" height="40" fill="red" :border-radius="on ? 20 : 0" />
    <scene-rect
      x="200"
      width="40"
      height="40"
      :fill="on ? undefined : 'red'"
      :opacity="on ? undefined : 0.5"
    />
    <scene-rect x="250" width="40" height="40" fill="red" :scale="on ? { x: 0.5, y: 1 } : undefined" />
    <scene-rect id="flags" x="300" height="40" :draggable="on" :clickable="on" :interactive="!on" />
    <scene-transparent x="125" y="60" width="50" height="40" accepts="*" />
    <scene-rect
      id="card"
      :x="100"
      y="70"
      width="20"
      height="20"
      fill="red"
      draggable
      @scene-drop.prevent="refused++"
    />
    <scene-text y="110" :word-wrap="!on">Refused: {{ refused }}</scene-text>
  </scene-player>
</template>
