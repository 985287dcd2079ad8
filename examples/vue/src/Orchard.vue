<script setup lang="ts">
import 'scene-player';
import { reactive, ref, useTemplateRef } from 'vue';

const fruits = reactive([
  { name: 'Apple', color: '#e5484d', x: 100 },
  { name: 'Orange', color: '#ff9f1c', x: 150 },
  { name: 'Plum', color: '#8e4ec6', x: 200 },
]);
const picked = reactive(new Set<string>());
const isNight = ref(false);
const isClosed = ref(false);
const basket = useTemplateRef<HTMLElementTagNameMap['scene-rect']>('basket');

function drop(event: Event, name: string) {
  // A cancelled drop sends the fruit home.
  if (isClosed.value) event.preventDefault();
  else picked.add(name);
}

function bounce() {
  basket.value?.tween({ y: 180 }, { duration: 200, yoyo: true, repeat: 1 });
}
</script>

<template>
  <div class="controls">
    <button @click="fruits.reverse()">Reverse the fruit</button>
    <button @click="bounce">Bounce the basket</button>
    <label>
      <input v-model="isClosed" type="checkbox" />
      Close the basket
    </label>
  </div>
  <scene-player width="640" height="360" :background="isNight ? '#1d2b53' : '#cdeafe'" label="An orchard">
    <scene-text x="24" y="20" :fill="isNight ? 'white' : '#1d2b53'">
      Fruit in the basket: {{ picked.size }}
    </scene-text>
    <scene-group x="560" y="70" label="Switch day and night" clickable @click="isNight = !isNight">
      <scene-circle radius="36" fill="#ffd166" />
      <scene-circle v-if="isNight" x="18" y="-12" radius="30" fill="#1d2b53" />
    </scene-group>
    <scene-rect y="280" width="640" height="80" fill="#5fb760" />
    <scene-rect
      ref="basket"
      id="basket"
      label="Basket"
      accepts="fruit"
      x="400"
      y="200"
      width="180"
      height="110"
      border-radius="6 6 40 40"
      fill="#b9773f"
    />
    <scene-rect
      x="390"
      y="184"
      width="200"
      height="20"
      border-radius="10"
      fill="#7a4a21"
      :hidden="!isClosed"
    />
    <scene-circle
      v-for="{ name, color, x } in fruits"
      :key="name"
      :label="name"
      kind="fruit"
      :x="x"
      y="270"
      radius="36"
      :fill="color"
      draggable
      @scene-drop="drop($event, name)"
    />
  </scene-player>
</template>
