<script lang="ts"></script>

<scene-circle radius={true}></scene-circle>
