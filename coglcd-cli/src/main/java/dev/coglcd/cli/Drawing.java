package dev.coglcd.cli;

import dev.coglcd.Display;
import java.io.IOException;

/** What a command does with an open display. Ctrl-C interrupts it. */
interface Drawing {
  void run(Display lcd) throws IOException, InterruptedException;
}
