package dev.coglcd.emulator.wire;

import dev.coglcd.emulator.chip.St75256Command;
import dev.coglcd.emulator.chip.St756xCommand;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Tells from the first commands which controller some code was written for, by counting marks:
 * commands that every driver for that controller sends, in the shape that it sends them.
 */
public final class Dialect implements Receiver {
  private static final int COMMANDS = 96;
  private static final int ANY = -1;

  /** A family of controllers. */
  public enum Family {
    ST756X("an ST7565R or ST7567"),
    ST75256("an ST75256"),
    OLED("an SSD1306 or SH1106 OLED"),
    TFT("a colour TFT controller such as the ST7735 or ILI9341"),
    NOKIA("a PCD8544 (Nokia 5110)");

    private final String description;

    Family(String description) {
      this.description = description;
    }

    /** Tells whether no module of the toolkit has such a controller. */
    public boolean isForeign() {
      return this != ST756X && this != ST75256;
    }

    /** Returns the name, with its article. */
    public String description() {
      return description;
    }
  }

  /** An opcode, how many data bytes follow it, and its first parameter at either level of A0. */
  private record Mark(int opcode, int dataBytes, int parameter) {}

  private static final List<Mark> ST75256_MARKS =
      List.of(
          new Mark(St75256Command.selector(1), 0, ANY),
          new Mark(St75256Command.selector(2), 0, ANY),
          new Mark(St75256Command.SLEEP.opcode(), 0, ANY),
          new Mark(St75256Command.DISPLAY.second(), 0, ANY),
          new Mark(St75256Command.PAGES.opcode(), 2, ANY),
          new Mark(St75256Command.COLUMNS.opcode(), 2, ANY),
          new Mark(St75256Command.VOP.opcode(), 2, ANY),
          new Mark(St75256Command.DISPLAY_CONTROL.opcode(), ANY, 0),
          new Mark(St75256Command.ANALOG.opcode(), ANY, 0),
          new Mark(St75256Command.MODE.opcode(), ANY, 0x10),
          new Mark(St75256Command.MODE.opcode(), ANY, 0x11),
          new Mark(St75256Command.POWER.opcode(), ANY, 0x0b),
          new Mark(St75256Command.AUTO_READ.opcode(), ANY, 0x9f));

  /** Charge pump (two chips), clock, precharge, COM pins, VCOM, offset and multiplex ratio. */
  private static final List<Mark> OLED_MARKS =
      List.of(
          new Mark(0x8d, 0, 0x14),
          new Mark(0xad, 0, 0x8b),
          new Mark(0xd5, 0, 0x80),
          new Mark(0xd5, 0, 0xf0),
          new Mark(0xd9, 0, 0xf1),
          new Mark(0xd9, 0, 0x22),
          new Mark(0xda, 0, 0x12),
          new Mark(0xda, 0, 0x02),
          new Mark(0xdb, 0, 0x40),
          new Mark(0xdb, 0, 0x30),
          new Mark(0xdb, 0, 0x20),
          new Mark(0xd3, 0, 0x00),
          new Mark(0xa8, 0, 0x3f),
          new Mark(0xa8, 0, 0x1f));

  /** Column window, row window, pixel format and memory access. */
  private static final List<Mark> TFT_MARKS =
      List.of(
          new Mark(0x2a, 4, ANY),
          new Mark(0x2b, 4, ANY),
          new Mark(0x3a, 1, ANY),
          new Mark(0x36, 1, ANY));

  /** The extended set, display on, and the usual temperature and bias commands before it. */
  private static final List<Mark> NOKIA_MARKS =
      List.of(
          new Mark(0x21, 0, ANY),
          new Mark(0x20, 0, 0x0c),
          new Mark(0x14, 0, 0x20),
          new Mark(0x13, 0, 0x20),
          new Mark(0x04, 0, 0x14),
          new Mark(0x04, 0, 0x13));

  private final int[] opcodes = new int[COMMANDS];
  private final int[] dataBytes = new int[COMMANDS];
  private final int[] firstData = new int[COMMANDS];
  private int count;
  private boolean full;
  private boolean restart;

  @Override
  public void write(boolean data, int value) {
    if (restart) {
      restart = false;
      full = false;
      count = 0;
    }
    full |= !data && count == COMMANDS;
    if (full) {
      return;
    }
    if (!data) {
      opcodes[count] = value;
      dataBytes[count++] = 0;
    } else if (count > 0
        && dataBytes[count - 1] < Integer.MAX_VALUE
        && dataBytes[count - 1]++ == 0) {
      firstData[count - 1] = value;
    }
  }

  /** What came before a reset pulse may be the noise of a board that boots. */
  @Override
  public void reset() {
    restart = true;
  }

  /** Returns the different command bytes, in the order in which they first came. */
  public int[] distinctCommands() {
    return Arrays.stream(opcodes, 0, count).distinct().toArray();
  }

  /** Returns how many marks of a family there are. */
  public int marks(Family family) {
    return switch (family) {
      case ST756X -> st756xMarks();
      case ST75256 -> found(ST75256_MARKS) + (hasRamWrite() ? 2 : 0);
      case OLED -> found(OLED_MARKS);
      case TFT -> found(TFT_MARKS);
      // Its marks are common bytes, but its drivers all begin with the first.
      case NOKIA -> count > 0 && matches(NOKIA_MARKS.get(0), 0) ? found(NOKIA_MARKS) : 0;
    };
  }

  /** Returns how many different command bytes the ST75256, or else the ST756x, does not have. */
  public int undefined(Family family) {
    BitSet unknown = new BitSet();
    boolean isValue = false;
    for (int i = 0; i < count; i++) {
      St756xCommand small = St756xCommand.of(opcodes[i]);
      if (family == Family.ST75256
          ? St75256Command.outside(0, opcodes[i]) == St75256Command.UNDEFINED
          : !isValue && small == St756xCommand.UNDEFINED) {
        unknown.set(opcodes[i]);
      }
      isValue = !isValue && small.takesValue();
    }
    return unknown.cardinality();
  }

  /** Returns the family that fits best. The marks of the foreign ones are never there by chance. */
  public Family likeliest() {
    for (Family foreign : List.of(Family.OLED, Family.TFT, Family.NOKIA)) {
      if (marks(foreign) >= (foreign == Family.TFT ? 2 : 3)) {
        return foreign;
      }
    }
    return marks(Family.ST75256) > marks(Family.ST756X) ? Family.ST75256 : Family.ST756X;
  }

  /** Tells whether this looks more like code for the ST75256 than another does. */
  public boolean isCloserToSt75256Than(Dialect other) {
    return likeliest() == Family.ST75256 && marks(Family.ST75256) > other.marks(Family.ST75256);
  }

  /** Returns about 40 for a whole initialisation, 12 for a frame, and 0 or less for noise. */
  public int sense() {
    Family family = likeliest();
    return family.isForeign() ? 8 * marks(family) : 4 * marks(family) - 2 * undefined(family);
  }

  private int st756xMarks() {
    Set<St756xCommand> seen = EnumSet.noneOf(St756xCommand.class);
    boolean addressed = false;
    for (int i = 0; i < count; i++) {
      St756xCommand command = St756xCommand.of(opcodes[i]);
      int value = command.value(opcodes[i]);
      boolean isMark =
          switch (command) {
            case POWER -> value == 7;
            case DISPLAY -> value == 1;
            case COM_DIRECTION -> value % 8 == 0;
            case VOLUME, RATIO, BIAS, SEG_DIRECTION, SOFT_RESET -> true;
            default -> false;
          };
      if (isMark && dataBytes[i] == 0) {
        seen.add(command);
      }
      addressed |=
          dataBytes[i] > 0
              && isAmongLastThree(St756xCommand.PAGE, i)
              && isAmongLastThree(St756xCommand.COLUMN_HIGH, i);
    }
    return seen.size() + (addressed ? 3 : 0);
  }

  private boolean isAmongLastThree(St756xCommand command, int last) {
    for (int i = last; i >= Math.max(0, last - 2) && (i == last || dataBytes[i] == 0); i--) {
      if (St756xCommand.of(opcodes[i]) == command) {
        return true;
      }
    }
    return false;
  }

  private boolean hasRamWrite() {
    for (int i = 0; i < count; i++) {
      if (opcodes[i] == St75256Command.WRITE.opcode() && dataBytes[i] > 0) {
        return true;
      }
    }
    return false;
  }

  private int found(List<Mark> marks) {
    int found = 0;
    for (Mark mark : marks) {
      for (int i = 0; i < count; i++) {
        if (matches(mark, i)) {
          found++;
          break;
        }
      }
    }
    return found;
  }

  private boolean matches(Mark mark, int i) {
    int next = i + 1 < count ? opcodes[i + 1] : ANY;
    int parameter = dataBytes[i] > 0 ? firstData[i] : next;
    return opcodes[i] == mark.opcode
        && (mark.dataBytes == ANY || mark.dataBytes == dataBytes[i])
        && (mark.parameter == ANY || mark.parameter == parameter);
  }
}
