package dev.coglcd.benchmarks;

/** The yardstick of start-up time. */
public final class HelloWorld {
  private HelloWorld() {}

  /** Prints a word. */
  public static void main(String[] args) {
    System.out.println("hello");
  }
}
