module example.thermometer {
  requires dev.coglcd.linux;
  requires dev.coglcd.studio;
}
