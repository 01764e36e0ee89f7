<script setup>
me('1');
</script>
