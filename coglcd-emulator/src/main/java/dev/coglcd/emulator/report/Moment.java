package dev.coglcd.emulator.report;

/**
 * A point in the traffic.
 *
 * @param position the number of events that the module has received
 * @param stamp the time, line or sample, as the {@link Scale} says
 */
public record Moment(long position, long stamp) {}
