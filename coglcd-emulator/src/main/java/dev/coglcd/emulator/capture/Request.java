package dev.coglcd.emulator.capture;

import dev.coglcd.bus.BusKind;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A capture to read, and what the user has said about it.
 *
 * @param file where it is
 * @param name what messages call it; safe to print
 * @param bus the bus, or null to work it out
 * @param pins channel names by pin name
 * @param progress told the share of the file that has been read
 */
public record Request(
    Path file,
    String name,
    @Nullable BusKind bus,
    Map<String, String> pins,
    DoubleConsumer progress) {}
