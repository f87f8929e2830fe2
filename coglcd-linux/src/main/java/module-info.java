/** SPI, I2C and parallel buses on spidev, i2c-dev and the GPIO character device. */
module dev.coglcd.linux {
  requires transitive dev.coglcd.core;
  requires com.sun.jna;
  requires static org.jspecify;

  exports dev.coglcd.linux;
}
