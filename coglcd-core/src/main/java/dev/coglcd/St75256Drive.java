package dev.coglcd;

import dev.coglcd.profile.ModuleProfile;
import java.util.List;

/**
 * The ST75256's analog side: V0, bias, gray levels, frame rate and temperature compensation. Get it
 * from {@link St75256#drive}.
 *
 * <p>The guard on V0 takes the worst case. Steps up are taken to outlast a new Vop, because the
 * datasheet does not say, and slopes count with what they add at -40 °C beyond the chip's own.
 */
public final class St75256Drive {
  private static final int[] RESET_FRAME_RATES = {0x00, 0x03, 0x0d, 0x1b};
  private static final int[] RESET_THRESHOLDS = {-25, 0, 50};
  private static final int[] RESET_SLOPES = {15, 7, 2, 2, 1, 1, 2, 0, 0, 0, 2, 3, 2, 8, 6, 11};
  private static final int BANDS_BELOW_ROOM_TEMPERATURE = 8;
  private static final int COLDEST = -40;
  private static final int VOP_LOW_BITS = 0x3f;
  private static final int BOOSTER_X8 = 0xfa;
  private static final int BOOSTER_X10 = 0xfb;
  private static final int MAKERS_EFFICIENCY = 1;

  private final ModuleProfile module;
  private final St75256Link link;
  private boolean master = true;
  // Upper bounds on what the master chip holds.
  private int vop;
  private int stepsUp;
  private int stepsDownSinceVop;
  private int coldSteps;

  St75256Drive(ModuleProfile module, St75256Link link) {
    this.module = module;
    this.link = link;
    vop = module.maxContrast();
  }

  /** Sets Vop, 85 to 360: V0 is 3.6 V plus 0.04 V for each step. */
  public void setVop(int newVop) {
    Range.check("Vop", newVop, module.minContrast(), 360);
    Range.checkVoltage(module, module.voltageAt(newVop + stepsUp + coldSteps));
    // The low bits arrive first and may act at once, beside the old high bits.
    int halfway = (vop & ~VOP_LOW_BITS) | (newVop & VOP_LOW_BITS);
    vop = Math.max(vop, newVop);
    stepsDownSinceVop = 0;
    if (!module.allows(module.voltageAt(halfway + stepsUp + coldSteps))) {
      link.send(St75256Op.VOP, 0, newVop >> 6);
    }
    link.send(St75256Op.VOP, newVop & VOP_LOW_BITS, newVop >> 6);
    if (master) {
      vop = newVop;
    }
  }

  /** Raises V0 by 0.04 V. */
  public void stepUp() {
    Range.checkVoltage(module, module.voltageAt(highestVop() + 1 + coldSteps));
    if (stepsDownSinceVop > 0) {
      stepsDownSinceVop--;
    } else {
      stepsUp++;
    }
    link.send(St75256Op.VOP_UP);
  }

  /** Lowers V0 by 0.04 V. */
  public void stepDown() {
    link.send(St75256Op.VOP_DOWN);
    if (master && stepsUp > 0) {
      stepsUp--;
    } else if (master) {
      stepsDownSinceVop++;
    }
  }

  /** Reads Vop back. The datasheet does not place the bits; they are taken as right-aligned. */
  public int readVop() {
    link.requireStatusRead();
    link.queue(St75256Op.REPORT_VOP_LOW);
    int low = link.readStatus() & VOP_LOW_BITS;
    link.queue(St75256Op.NOP);
    link.queue(St75256Op.REPORT_VOP_HIGH);
    int high = link.readStatus() & 7;
    link.send(St75256Op.NOP);
    return (high << 6) | low;
  }

  /** Switches the three supply circuits. A module without outside supplies needs all of them. */
  public void setPower(boolean booster, boolean regulator, boolean follower) {
    link.send(St75256Op.POWER, (booster ? 8 : 0) | (follower ? 2 : 0) | (regulator ? 1 : 0));
  }

  /** Sets the booster's efficiency, 0 to 3, and the bias by its denominator, 9 to 14. */
  public void setAnalog(int efficiency, int bias) {
    link.send(
        St75256Op.ANALOG,
        0,
        Range.check("the efficiency", efficiency, 0, 3),
        14 - Range.check("the bias", bias, 9, 14));
  }

  /** Sets the booster's factor: 8 or 10. */
  public void setBooster(int factor) {
    if (factor != 8 && factor != 10) {
      throw new IllegalArgumentException("the booster's factor must be 8 or 10, not " + factor);
    }
    link.send(St75256Op.BOOSTER, factor == 8 ? BOOSTER_X8 : BOOSTER_X10);
  }

  /** Chooses the chip's own LCD supply, or an outside one. */
  public void setInternalSupply(boolean internal) {
    link.send(internal ? St75256Op.INTERNAL_SUPPLY : St75256Op.EXTERNAL_SUPPLY);
  }

  /** Sets the drive of the two grays, each from 0 (lightest) to 31. */
  public void setGrayLevels(int light, int dark) {
    Range.check("the light level", light, 0, 31);
    Range.check("the dark level", dark, 0, 31);
    link.send(
        St75256Op.GRAY_LEVELS,
        0,
        0,
        0,
        light,
        light,
        light,
        0,
        0,
        dark,
        0,
        0,
        dark,
        dark,
        dark,
        0,
        0);
  }

  /**
   * Sets the frame rate of each of the four temperature ranges, coldest first. The codes run from 0
   * (5 Hz) over 0x0d (73 Hz) to 0x1f (153 Hz); 0x10 to 0x13 are undefined.
   */
  public void setFrameRates(int cold, int cool, int warm, int hot) {
    int[] codes = {cold, cool, warm, hot};
    for (int code : codes) {
      if (Range.check("a frame rate code", code, 0, 0x1f) >= 0x10 && code <= 0x13) {
        throw new IllegalArgumentException("frame rate code " + code + " is undefined");
      }
    }
    link.send(St75256Op.FRAME_RATES, codes);
  }

  /** Sets the three rising temperatures, -40 to 87 °C, at which the frame rate changes. */
  public void setTemperatureThresholds(int low, int middle, int high) {
    int hottest = COLDEST + 127;
    link.send(
        St75256Op.TEMPERATURE_THRESHOLDS,
        Range.check("the low threshold", low, COLDEST, hottest) - COLDEST,
        Range.check("the middle threshold", middle, low, hottest) - COLDEST,
        Range.check("the high threshold", high, middle, hottest) - COLDEST);
  }

  /** Sets V0's slope, 0 to 15 times -5 mV/°C, in each of 16 bands of 8 °C from -40 °C up. */
  public void setTemperatureSlopes(int... slopes) {
    Range.check("the number of slopes", slopes.length, RESET_SLOPES.length, RESET_SLOPES.length);
    int[] packed = new int[slopes.length / 2];
    for (int band = 0; band < slopes.length; band++) {
      packed[band / 2] |= Range.check("a slope", slopes[band], 0, 15) << (band % 2 * 4);
    }
    // A slope of 1 over a band is 8 x 5 mV: one step of Vop.
    int rise = 0;
    int highestRise = 0;
    for (int band = BANDS_BELOW_ROOM_TEMPERATURE - 1; band >= 0; band--) {
      rise += slopes[band] - RESET_SLOPES[band];
      highestRise = Math.max(highestRise, rise);
    }
    Range.checkVoltage(module, module.voltageAt(highestVop() + highestRise));
    coldSteps = Math.max(coldSteps, highestRise);
    link.send(St75256Op.TEMPERATURE_SLOPES, packed);
    if (master) {
      coldSteps = highestRise;
    }
  }

  void noteMaster(boolean selected) {
    master = selected;
    // Steps down that one chip took are no credit to the other.
    stepsDownSinceVop = 0;
  }

  void noteReset() {
    master = true;
    vop = 0;
    stepsUp = 0;
    stepsDownSinceVop = 0;
    coldSteps = 0;
  }

  void sendProfile() {
    // What direct commands added to V0 must go, or the display's own Vop might be refused.
    while (master && stepsUp > 0) {
      stepDown();
    }
    if (coldSteps > 0) {
      setTemperatureSlopes(RESET_SLOPES);
    }
    setAnalog(MAKERS_EFFICIENCY, module.bias());
    setGrayLevels(module.lightGray(), module.darkGray());
    List<Integer> thresholds = module.temperatureThresholds();
    if (!thresholds.isEmpty()) {
      setTemperatureThresholds(thresholds.get(0), thresholds.get(1), thresholds.get(2));
    }
  }

  void sendResetDefaults() {
    setBooster(10);
    setInternalSupply(true);
    link.send(St75256Op.FRAME_RATES, RESET_FRAME_RATES);
    if (module.temperatureThresholds().isEmpty()) {
      setTemperatureThresholds(RESET_THRESHOLDS[0], RESET_THRESHOLDS[1], RESET_THRESHOLDS[2]);
    }
    setTemperatureSlopes(RESET_SLOPES);
  }

  private int highestVop() {
    return vop + stepsUp - stepsDownSinceVop;
  }
}
