package dev.coglcd.emulator.chip;

import java.util.Arrays;

/** The commands of the ST75256. A pair such as off and on is one command with two opcodes. */
public enum St75256Command {
  DISPLAY(1, 0xae, 0xaf, 0, "display"),
  INVERSE(1, 0xa6, 0xa7, 0, "inverse"),
  ALL_PIXELS(1, 0x22, 0x23, 0, "all pixels"),
  DISPLAY_CONTROL(1, 0xca, 3, "display control"),
  SLEEP(1, 0x94, 0x95, 0, "sleep"),
  PAGES(1, 0x75, 2, "page window"),
  COLUMNS(1, 0x15, 2, "column window"),
  SCAN(1, 0xbc, 1, "scan direction"),
  WRITE(1, 0x5c, 0, "write RAM"),
  READ(1, 0x5d, 0, "read RAM"),
  PARTIAL_IN(1, 0xa8, 2, "partial display"),
  PARTIAL_OUT(1, 0xa9, 0, "end of partial display"),
  MODIFY(1, 0xe0, 0, "read-modify-write"),
  END_MODIFY(1, 0xee, 0, "end of read-modify-write"),
  SCROLL_AREA(1, 0xaa, 4, "scroll area"),
  START_LINE(1, 0xab, 1, "start line"),
  OSCILLATOR(1, 0xd1, 0xd2, 0, "oscillator"),
  POWER(1, 0x20, 1, "power"),
  VOP(1, 0x81, 2, "Vop"),
  VOP_STEP(1, 0xd6, 0xd7, 0, "Vop step"),
  READ_VOP(1, 0x7c, 0x7d, 0, "read Vop"),
  NOP(1, 0x25, 0, "no operation"),
  SPI_STATUS(1, 0xfe, 0, "read status"),
  FORMAT(1, 0x08, 0x0c, 0, "data format"),
  MODE(1, 0xf0, 1, "display mode"),
  ICON(1, 0x76, 0x77, 0, "icon RAM"),
  MASTER(1, 0x6e, 0x6f, 0, "chip"),
  GRAY_LEVELS(2, 0x20, 16, "gray levels"),
  ANALOG(2, 0x32, 3, "analog circuit"),
  BOOSTER(2, 0x51, 1, "booster level"),
  SUPPLY(2, 0x40, 0x41, 0, "supply"),
  AUTO_READ(2, 0xd7, 1, "OTP auto-read"),
  OTP_DIRECTION(2, 0xe0, 1, "OTP direction"),
  OTP_LEAVE(2, 0xe1, 0, "leave OTP"),
  OTP_BURN(2, 0xe2, 0, "burn OTP"),
  OTP_LOAD(2, 0xe3, 0, "load OTP"),
  OTP_SELECTION(2, 0xe4, 1, "OTP selection"),
  OTP_TIMING(2, 0xe5, 1, "OTP write timing"),
  FRAME_RATES(2, 0xf0, 4, "frame rates"),
  THRESHOLDS(2, 0xf2, 3, "temperature thresholds"),
  SLOPES(2, 0xf4, 8, "temperature slopes"),
  SET_ID(3, 0xd5, 1, "ID"),
  READ_ID(3, 0x7e, 0x7f, 0, "read ID"),
  OTP_PROGRAMMING(4, 0xd6, 1, "OTP programming"),
  SELECT_SET(0, 0, 0, "command set"),
  UNDEFINED(0, 0, 0, "undefined");

  private static final int[] SELECTORS = {0x30, 0x31, 0x38, 0x39};
  private static final St75256Command[][] BY_SET = new St75256Command[SELECTORS.length][256];

  static {
    for (St75256Command[] set : BY_SET) {
      Arrays.fill(set, UNDEFINED);
      for (int selector : SELECTORS) {
        set[selector] = SELECT_SET;
      }
    }
    for (St75256Command command : values()) {
      if (command.set > 0) {
        BY_SET[command.set - 1][command.opcode] = command;
        BY_SET[command.set - 1][command.second] = command;
      }
    }
    // Reading the ID ends with a NOP, and the datasheet does not say in which set.
    BY_SET[READ_ID.set - 1][NOP.opcode] = NOP;
  }

  private final int set;
  private final int opcode;
  private final int second;
  private final int parameters;
  private final String title;

  St75256Command(int set, int opcode, int parameters, String title) {
    this(set, opcode, opcode, parameters, title);
  }

  St75256Command(int set, int opcode, int second, int parameters, String title) {
    this.set = set;
    this.opcode = opcode;
    this.second = second;
    this.parameters = parameters;
    this.title = title;
  }

  /** Returns what an opcode means in a set, 1 to 4. */
  public static St75256Command of(int set, int opcode) {
    return BY_SET[set - 1][opcode];
  }

  /** Returns what an opcode means in the first other set that has it; 0 leaves out no set. */
  public static St75256Command outside(int set, int opcode) {
    for (int other = 1; other <= SELECTORS.length; other++) {
      if (other != set && of(other, opcode) != UNDEFINED) {
        return of(other, opcode);
      }
    }
    return UNDEFINED;
  }

  /** Returns the opcode that selects a set. */
  public static int selector(int set) {
    return SELECTORS[set - 1];
  }

  static int setSelectedBy(int opcode) {
    return Arrays.binarySearch(SELECTORS, opcode) + 1;
  }

  /** Returns the opcode, or the first of a pair. */
  public int opcode() {
    return opcode;
  }

  /** Returns the second opcode of a pair. */
  public int second() {
    return second;
  }

  /** Returns how many parameters follow. */
  public int parameters() {
    return parameters;
  }

  int set() {
    return set;
  }

  String title() {
    return title;
  }

  /** Tells whether the picture is likely to be wrong if this command is lost. */
  boolean shapesPicture() {
    return switch (this) {
      case DISPLAY,
          DISPLAY_CONTROL,
          SLEEP,
          PAGES,
          COLUMNS,
          SCAN,
          WRITE,
          POWER,
          VOP,
          FORMAT,
          MODE,
          START_LINE,
          GRAY_LEVELS,
          ANALOG ->
          true;
      default -> false;
    };
  }
}
