package dev.coglcd.emulator;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusKind;
import dev.coglcd.profile.ModuleProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** Recorded pin levels that a test can damage, and save as analysers do. */
record Waves(List<String> names, List<Change> changes) {
  /** The levels of all channels from a time on. */
  record Change(long nanos, int levels) {
    int level(int channel) {
      return levels >> channel & 1;
    }
  }

  static Waves of(ModuleProfile module, BusKind kind, Consumer<Bus> driver) {
    return of(VirtualModule.of(module).bus(kind), driver);
  }

  static Waves of(Bus target, Consumer<Bus> driver) {
    try {
      Path file = Files.createTempFile("waves", ".vcd");
      try (Bus bus = Recorder.to(file, target)) {
        driver.accept(bus);
      }
      List<String> lines = Files.readAllLines(file);
      Files.delete(file);
      return parse(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Waves parse(List<String> lines) {
    Waves waves = new Waves(new ArrayList<>(), new ArrayList<>());
    int levels = 0;
    for (String line : lines) {
      String[] words = line.split(" ");
      if (line.startsWith("$var")) {
        waves.names.add(words[4]);
      } else if (line.startsWith("#")) {
        for (int i = 1; i < words.length; i++) {
          int bit = 1 << words[i].charAt(1) - 'a';
          levels = words[i].charAt(0) == '1' ? levels | bit : levels & ~bit;
        }
        waves.changes.add(new Change(10 * Long.parseLong(words[0].substring(1)), levels));
      }
    }
    return waves;
  }

  int bit(String name) {
    return 1 << names.indexOf(name);
  }

  Waves mapLevels(IntUnaryOperator change) {
    return new Waves(
        names,
        changes.stream().map(c -> new Change(c.nanos, change.applyAsInt(c.levels))).toList());
  }

  Waves mapTimes(LongUnaryOperator change) {
    return new Waves(
        names,
        changes.stream().map(c -> new Change(change.applyAsLong(c.nanos), c.levels)).toList());
  }

  Waves stuck(String name, boolean high) {
    int bit = bit(name);
    return mapLevels(levels -> high ? levels | bit : levels & ~bit);
  }

  Waves crossed(String one, String other) {
    List<String> crossed = new ArrayList<>(names);
    Collections.swap(crossed, names.indexOf(one), names.indexOf(other));
    return new Waves(crossed, changes);
  }

  Waves renamed(String... others) {
    return new Waves(List.of(others), changes);
  }

  Waves without(String name) {
    return picking(
        IntStream.range(0, names.size()).filter(i -> !names.get(i).equals(name)).boxed().toList());
  }

  Waves shuffled(long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return picking(order);
  }

  Waves unnamed(String prefix) {
    return new Waves(IntStream.range(0, names.size()).mapToObj(i -> prefix + i).toList(), changes);
  }

  Waves part(int from, int to) {
    return new Waves(names, changes.subList(from, to));
  }

  /** Returns what an analyser with this time between samples would see. */
  Waves sampled(double nanosPerSample) {
    List<Change> seen = new ArrayList<>();
    for (Change change : changes) {
      long time = Math.round(Math.ceil(change.nanos / nanosPerSample) * nanosPerSample);
      if (!seen.isEmpty() && seen.get(seen.size() - 1).nanos == time) {
        seen.remove(seen.size() - 1);
      }
      seen.add(new Change(time, change.levels));
    }
    return new Waves(names, seen);
  }

  String vcd() {
    StringBuilder text = new StringBuilder("$timescale 1ns $end\n");
    for (int i = 0; i < names.size(); i++) {
      text.append("$var wire 1 " + (char) ('!' + i) + " " + names.get(i) + " $end\n");
    }
    text.append("$enddefinitions $end\n");
    int before = ~changes.get(0).levels;
    for (Change change : changes) {
      text.append('#').append(change.nanos);
      for (int i = 0; i < names.size(); i++) {
        if (((change.levels ^ before) >> i & 1) != 0) {
          text.append(' ').append(change.level(i)).append((char) ('!' + i));
        }
      }
      text.append('\n');
      before = change.levels;
    }
    return text.toString();
  }

  /** Returns a change's levels as cells, each after a separator. */
  String cells(Change change, String separator) {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      cells.append(separator).append(change.level(i));
    }
    return cells.toString();
  }

  /** Returns the levels at every sample. */
  int[] samples(long nanosPerSample) {
    int[] samples = new int[(int) (changes.get(changes.size() - 1).nanos / nanosPerSample) + 1];
    int next = 0;
    for (int i = 0; i < samples.length; i++) {
      while (next < changes.size() && changes.get(next).nanos <= i * nanosPerSample) {
        next++;
      }
      samples[i] = changes.get(next - 1).levels;
    }
    return samples;
  }

  private Waves picking(List<Integer> order) {
    int[] from = order.stream().mapToInt(Integer::intValue).toArray();
    Waves picked =
        mapLevels(
            levels -> {
              int moved = 0;
              for (int i = 0; i < from.length; i++) {
                moved |= (levels >> from[i] & 1) << i;
              }
              return moved;
            });
    return new Waves(order.stream().map(names::get).toList(), picked.changes);
  }
}
