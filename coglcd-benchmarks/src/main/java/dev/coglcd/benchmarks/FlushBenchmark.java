package dev.coglcd.benchmarks;

import dev.coglcd.Display;
import dev.coglcd.bus.BusKind;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.Modules;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The CPU time of copying a workload's next frame to the canvas and flushing it to a null bus. */
@State(Scope.Thread)
public class FlushBenchmark {
  /** The row of the baseline. {@link Report} runs them all. */
  @Param("clock-128x64-spi")
  public String workload = "";

  private List<Bitmap> frames = List.of();
  private Display lcd = Display.open(Modules.JLX12864G_109, new NullBus(BusKind.SPI));
  private int next;

  /** Loads the frames. */
  @Setup
  public void open() {
    Workload row = Workload.named(workload);
    frames = row.frames();
    lcd = Display.open(row.module(), new NullBus(row.bus()));
  }

  /** Draws and flushes one frame. After the last comes the first again. */
  @Benchmark
  public void drawAndFlush() {
    lcd.canvas().bitmap(0, 0, frames.get(next));
    lcd.flush();
    next = (next + 1) % frames.size();
  }
}
