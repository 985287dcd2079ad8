<script setup lang="ts"></script>

<template>
  <scene-circle :radius="true" />
</template>
