module app {
  requires dev.framewise;
}
