package dev.coglcd.widget;

/** Follows ECMA-48 controls and escape sequences: acts on a few, and swallows the others whole. */
final class ConsoleControls {
  private static final int BELL = 0x07;
  private static final int CANCEL = 0x18;
  private static final int ESCAPE = 0x1b;
  private static final int REVERSE_ON = 7;
  private static final int REVERSE_OFF = 27;
  private static final int LARGEST_NUMBER = 9999;

  /** Stands for a parameter with parts, such as the colour 38:5:7, which is never one of ours. */
  private static final int COMPOUND = LARGEST_NUMBER;

  private enum State {
    TEXT,
    AFTER_ESCAPE,
    INTERMEDIATE,
    PARAMETERS,
    STRING
  }

  private final ConsoleScreen screen;
  private final int[] parameters = new int[32];
  private int last;
  private boolean unknown;
  private State state = State.TEXT;

  ConsoleControls(ConsoleScreen screen) {
    this.screen = screen;
  }

  /** Takes the next character, and tells whether it was a control or part of a sequence. */
  boolean takes(int c) {
    if (c == ESCAPE) {
      state = State.AFTER_ESCAPE;
    } else if (c == '\n' || c == CANCEL) {
      // A line end also ends a broken sequence, which so cannot swallow the rest of a log.
      state = State.TEXT;
      control(c);
    } else if (state == State.STRING) {
      state = c == BELL ? State.TEXT : State.STRING;
    } else if (Character.isISOControl(c)) {
      control(c);
    } else if (state == State.TEXT || c > '~') {
      state = State.TEXT;
      return false;
    } else if (state == State.PARAMETERS) {
      parameter(c);
    } else {
      escape(c);
    }
    return true;
  }

  private void control(int c) {
    switch (c) {
      case '\n' -> screen.newLine();
      case '\r' -> screen.carriageReturn();
      case '\t' -> screen.tab();
      case '\b' -> screen.backspace();
      case '\f' -> screen.clear();
      default -> {}
    }
  }

  private void escape(int c) {
    boolean first = state == State.AFTER_ESCAPE;
    state = c < '0' ? State.INTERMEDIATE : State.TEXT;
    if (first && c == '[') {
      state = State.PARAMETERS;
      last = 0;
      parameters[0] = 0;
      unknown = false;
    } else if (first && "]PX^_".indexOf(c) >= 0) {
      state = State.STRING;
    } else if (first && c == 'c') {
      screen.setReversed(false);
      screen.clear();
    }
  }

  private void parameter(int c) {
    if (c >= '0' && c <= '9') {
      parameters[last] = Math.min(LARGEST_NUMBER, parameters[last] * 10 + c - '0');
    } else if (c == ':') {
      parameters[last] = COMPOUND;
    } else if (c == ';' && last + 1 < parameters.length) {
      parameters[++last] = 0;
    } else if (c < '@') {
      unknown = true;
    } else {
      state = State.TEXT;
      if (!unknown) {
        perform(c);
      }
    }
  }

  private void perform(int command) {
    int first = parameters[0];
    if (command == 'm') {
      setRendition();
    } else if (command == 'J' && first == 2) {
      screen.clear();
    } else if (command == 'J' && first == 0) {
      screen.eraseBelow();
    } else if (command == 'K' && first <= 2) {
      screen.eraseInLine(first != 0, first != 1);
    } else if ((command == 'H' || command == 'f') && first <= 1 && parameters[last] <= 1) {
      screen.home();
    }
  }

  private void setRendition() {
    int i = 0;
    while (i <= last) {
      int code = parameters[i++];
      if (code == 0 || code == REVERSE_ON || code == REVERSE_OFF) {
        screen.setReversed(code == REVERSE_ON);
      } else if ((code == 38 || code == 48 || code == 58) && i <= last) {
        i += parameters[i] == 2 ? 4 : 2; // A colour follows: 2;R;G;B or 5;INDEX.
      }
    }
  }
}
