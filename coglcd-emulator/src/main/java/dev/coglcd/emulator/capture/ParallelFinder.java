package dev.coglcd.emulator.capture;

import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.Pin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Proposes wirings of the 6800 and 8080 buses. */
final class ParallelFinder {
  private final PinFinder finder;
  private final PinNames names;
  private final Changes changes;

  ParallelFinder(PinFinder finder) {
    this.finder = finder;
    names = finder.names;
    changes = finder.changes;
  }

  void propose() {
    // On the module the same two pins are E and R/W, or RD and WR, and carry both names.
    proposeNamed(BusKind.PARALLEL_6800, Pin.E, Pin.E, Pin.RW, Pin.RW);
    proposeNamed(BusKind.PARALLEL_8080, Pin.WR, Pin.WR, Pin.RD, Pin.RD);
    if (!isSettled() && !names.isChosen(Pin.E) && !names.isChosen(Pin.WR)) {
      proposeNamed(BusKind.PARALLEL_6800, Pin.E, Pin.RD, Pin.RW, Pin.WR);
      proposeNamed(BusKind.PARALLEL_8080, Pin.WR, Pin.RW, Pin.RD, Pin.E);
    }
    if (!names.has(Pin.E) && !names.has(Pin.WR)) {
      List<Integer> strobes = new ArrayList<>(finder.busiest(List.of(), 3));
      int most = strobes.isEmpty() ? 0 : changes.edges(strobes.get(0));
      strobes.removeIf(channel -> changes.edges(channel) < most * 0.9);
      // Chip select may pulse as often as the strobe, but for longer.
      strobes.sort(
          Comparator.comparingLong(
              channel -> Math.min(timeAt(channel, false), timeAt(channel, true))));
      for (int strobe : strobes) {
        boolean activeLow = timeAt(strobe, false) < timeAt(strobe, true);
        proposeStrobe(activeLow ? BusKind.PARALLEL_8080 : BusKind.PARALLEL_6800, strobe);
        proposeStrobe(activeLow ? BusKind.PARALLEL_6800 : BusKind.PARALLEL_8080, strobe);
      }
    }
  }

  /** Returns the data lines' true order, in words, if the named one makes no sense. */
  @Nullable String crossedDataLines(Trial found) {
    if (found.isClean()) {
      return null;
    }
    Trial better = finder.run(reordered(found));
    if (!better.isClean()
        || better.score < Math.max(2 * Trial.CONVINCING, found.score + Trial.CONVINCING)) {
      return null;
    }
    StringJoiner order = new StringJoiner(" ", "bits 0 to 7 taken from the lines ", "");
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      order.add("D" + dataLines(found.wiring).indexOf(better.wiring.channel(Pin.data(bit))));
    }
    return order.toString();
  }

  private boolean isSettled() {
    Trial best = finder.best();
    return best != null && best.isClean() && best.score >= 2 * Trial.CONVINCING;
  }

  /** Returns the total length of a channel's whole phases at a level. */
  private long timeAt(int channel, boolean high) {
    int[] starts = changes.edgesTo(channel, high);
    int[] ends = changes.edgesTo(channel, !high);
    int skipped = changes.isHigh(0, channel) == high ? 1 : 0;
    long total = 0;
    for (int i = 0; i < starts.length && i + skipped < ends.length; i++) {
      total += changes.time(ends[i + skipped]) - changes.time(starts[i]);
    }
    return total;
  }

  private void proposeNamed(BusKind bus, Pin strobe, Pin strobeName, Pin other, Pin otherName) {
    if (finder.allows(bus) && names.has(strobeName)) {
      Wiring wiring = new Wiring(bus).with(strobe, names.of(strobeName).get(0));
      proposeLines(names.has(otherName) ? wiring.with(other, names.of(otherName).get(0)) : wiring);
    }
  }

  private void proposeStrobe(BusKind bus, int channel) {
    if (finder.allows(bus) && !isSettled()) {
      proposeLines(new Wiring(bus).with(bus == BusKind.PARALLEL_6800 ? Pin.E : Pin.WR, channel));
    }
  }

  private void proposeLines(Wiring strobed) {
    boolean motorola = strobed.bus() == BusKind.PARALLEL_6800;
    int[] strobes = changes.edgesTo(strobed.channel(motorola ? Pin.E : Pin.WR), motorola);
    List<Integer> varying =
        varying(strobed, changes.edgesTo(strobed.channel(motorola ? Pin.E : Pin.WR), !motorola));
    List<List<Integer>> ports = new ArrayList<>(names.ports());
    List<Integer> named = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE && names.has(Pin.data(bit)); bit++) {
      named.add(names.of(Pin.data(bit)).get(0));
    }
    // Among other channels without names, D0 to D7 are the numbers of the analyser.
    boolean believed =
        names.isChosen(Pin.D0) || names.unnamed().size() <= Byte.SIZE || names.has(Pin.A0);
    if (named.size() == Byte.SIZE && believed && named.stream().noneMatch(strobed::uses)) {
      ports.add(0, named);
    }
    for (List<Integer> port : ports) {
      List<Integer> rest =
          varying.stream().filter(channel -> !port.contains(channel)).limit(3).toList();
      for (int a0 : finder.candidates(Pin.A0, rest)) {
        finder.propose(complete(strobed, a0, port, strobes));
      }
    }
    int wanted = Byte.SIZE + (names.has(Pin.A0) ? 0 : 1);
    if (ports.isEmpty() && varying.size() >= wanted) {
      List<Integer> lines = varying.subList(0, wanted);
      List<Integer> calmestFirst = new ArrayList<>(lines);
      Collections.reverse(calmestFirst);
      for (int a0 : finder.candidates(Pin.A0, calmestFirst)) {
        List<Integer> port = lines.stream().filter(channel -> channel != a0).sorted().toList();
        finder.propose(reordered(finder.run(complete(strobed, a0, port, strobes))));
      }
    }
  }

  /** Returns the unnamed channels that differ from byte to byte, those that do most often first. */
  private List<Integer> varying(Wiring strobed, int[] strobeEnds) {
    int[] differences = new int[Long.SIZE];
    for (int i = 1; i < strobeEnds.length; i++) {
      long moved = changes.levels(strobeEnds[i] - 1) ^ changes.levels(strobeEnds[i - 1] - 1);
      for (; moved != 0; moved &= moved - 1) {
        differences[Long.numberOfTrailingZeros(moved)]++;
      }
    }
    List<Integer> varying = new ArrayList<>(names.unnamed());
    varying.removeIf(channel -> differences[channel] == 0 || strobed.uses(channel));
    varying.sort(Comparator.comparingInt(channel -> -differences[channel]));
    return varying;
  }

  private Wiring complete(Wiring strobed, int a0, List<Integer> port, int[] strobes) {
    Wiring wiring = withDataLines(strobed.with(Pin.A0, a0), port);
    for (int select : finder.selects(wiring, strobes)) {
      if (!wiring.has(Pin.CS)
          && (select == Wiring.NONE || names.has(Pin.CS) || isMostlyLow(select, strobes))) {
        wiring = wiring.with(Pin.CS, select);
      } else if (wiring.bus() == BusKind.PARALLEL_6800
          && !wiring.has(Pin.RW)
          && !names.has(Pin.CS)
          && select != Wiring.NONE
          && isMostlyLow(select, strobes)) {
        wiring = wiring.with(Pin.RW, select);
      }
    }
    return finder.withReset(wiring, strobes);
  }

  private boolean isMostlyLow(int channel, int[] strobes) {
    return changes.lowAt(strobes, channel) > strobes.length / 2;
  }

  private static Wiring reordered(Trial trial) {
    List<Integer> lines = dataLines(trial.wiring);
    List<Integer> port = new ArrayList<>();
    for (int line : DataLineOrder.of(trial.dialect.distinctCommands())) {
      port.add(lines.get(line));
    }
    return withDataLines(trial.wiring, port);
  }

  private static List<Integer> dataLines(Wiring wiring) {
    List<Integer> lines = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      lines.add(wiring.channel(Pin.data(bit)));
    }
    return lines;
  }

  private static Wiring withDataLines(Wiring wiring, List<Integer> port) {
    Wiring changed = wiring;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      changed = changed.with(Pin.data(bit), port.get(bit));
    }
    return changed;
  }
}
