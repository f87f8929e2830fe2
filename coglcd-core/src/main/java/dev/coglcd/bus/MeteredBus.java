package dev.coglcd.bus;

/** Counts the traffic that passes, and prices it by the bus's own {@link BusCost}. */
public final class MeteredBus extends ForwardingBus {
  private final BusCost cost;
  private long transfers;
  private long bytes;

  /** Wraps a bus. */
  public MeteredBus(Bus target) {
    super(target);
    cost = target.cost();
  }

  @Override
  public void write(Transfer transfer, byte[] content, int offset, int length) {
    super.write(transfer, content, offset, length);
    transfers++;
    bytes += length;
  }

  @Override
  public void read(Transfer transfer, byte[] into, int offset, int length) {
    super.read(transfer, into, offset, length);
    transfers++;
    bytes += length;
  }

  /** Returns the transfers so far. */
  public long transfers() {
    return transfers;
  }

  /** Returns the bytes so far, with I2C control bytes but without addresses. */
  public long bytes() {
    return bytes;
  }

  /** Returns the bus time so far, as computed from the costs. Waits are not counted. */
  public long nanos() {
    return cost.nanos(transfers, bytes);
  }
}
