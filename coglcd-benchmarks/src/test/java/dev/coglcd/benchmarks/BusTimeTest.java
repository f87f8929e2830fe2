package dev.coglcd.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.DisplayOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bus time is computed from the traffic, so it is the same on every machine. */
class BusTimeTest {
  @Test
  void everyWorkloadIsWithinItsReferenceAndTheMeanWellBelow() {
    List<Workload> rows = Workload.all();
    double logMean = 0;
    for (Workload row : rows) {
      double ratio = row.busMicros(DisplayOptions.defaults()) / row.reference();
      assertThat(ratio).as("%s", row).isLessThanOrEqualTo(1.02);
      logMean += Math.log(ratio) / rows.size();
    }
    assertThat(rows).hasSize(21);
    assertThat(Math.exp(logMean)).isLessThanOrEqualTo(0.95);
  }

  @Test
  void scrollingAnSt75256CutsTheLogToAQuarter() {
    Workload log = Workload.named("log-256x128-i2c");
    assertThat(log.busMicros(DisplayOptions.defaults().withExperimentalScroll(true)))
        .isLessThan(log.reference() / 4);
  }
}
