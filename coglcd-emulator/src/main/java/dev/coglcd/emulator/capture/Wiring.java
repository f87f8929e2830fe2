package dev.coglcd.emulator.capture;

import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.Pin;
import dev.coglcd.emulator.wire.PinDecoder;
import java.util.EnumMap;
import java.util.Map;

/** A bus, and the channel of each pin that was captured. Immutable. */
public final class Wiring {
  /** The channel of a pin that was not captured. */
  static final int NONE = -1;

  private final BusKind bus;
  private final Map<Pin, Integer> channels;
  private final int[] channelList;
  private final int[] pinBits;
  private final int tied;

  Wiring(BusKind bus) {
    this(bus, new EnumMap<>(Pin.class));
  }

  private Wiring(BusKind bus, Map<Pin, Integer> channels) {
    this.bus = bus;
    this.channels = channels;
    channelList = new int[channels.size()];
    pinBits = new int[channels.size()];
    int wired = 0;
    int i = 0;
    for (Map.Entry<Pin, Integer> pin : channels.entrySet()) {
      channelList[i] = pin.getValue();
      pinBits[i++] = PinDecoder.bit(pin.getKey());
      wired |= PinDecoder.bit(pin.getKey());
    }
    tied = PinDecoder.TIED & ~wired;
  }

  /** Returns the bus. */
  public BusKind bus() {
    return bus;
  }

  /** Tells whether a pin was captured. */
  public boolean has(Pin pin) {
    return channels.containsKey(pin);
  }

  /** Returns the index of a pin's channel. */
  public int channel(Pin pin) {
    return channels.getOrDefault(pin, NONE);
  }

  boolean uses(int channel) {
    return channels.containsValue(channel);
  }

  Wiring with(Pin pin, int channel) {
    Map<Pin, Integer> changed = new EnumMap<>(Pin.class);
    changed.putAll(channels);
    if (channel == NONE) {
      changed.remove(pin);
    } else {
      changed.put(pin, channel);
    }
    return new Wiring(bus, changed);
  }

  Wiring swapping(Pin one, Pin other) {
    return with(one, channel(other)).with(other, channel(one));
  }

  /** Turns the levels of the channels into those of the pins. */
  int pins(long levels) {
    int pins = tied;
    for (int i = 0; i < channelList.length; i++) {
      pins |= (int) (levels >> channelList[i] & 1) * pinBits[i];
    }
    return pins;
  }
}
