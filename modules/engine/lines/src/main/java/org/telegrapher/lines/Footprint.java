package org.telegrapher.lines;

import java.util.List;
import java.util.Locale;
import org.telegrapher.numerics.Heap;
import org.telegrapher.numerics.Internal;

/** The memory that a result takes at each frequency. */
@Internal
public enum Footprint {
  RLGC(4, 8, 0, 240),
  /** RLGC while it is being solved for. */
  SOLUTION(5, 8, 0, 300),
  /** S-parameters, and each copy of them in another order or in mixed mode. */
  NETWORK(1, 64, 0, 80),
  /** One pair's four ports in mixed mode. */
  PAIR(0, 0, 0, 330),
  MODES(2, 16, 100, 140),
  /** One number of a table that is being laid out as text. */
  CELL(0, 0, 0, 150),
  /** A netlist, as text that is made whole before it is written. */
  TEXT(115, 1, 115, 200);

  private final int arrays;
  private final int perEntry;
  private final int perLine;
  private final int fixed;

  /** So many arrays with bytes for each entry of an N by N matrix, and bytes beside them. */
  Footprint(int arrays, int perEntry, int perLine, int fixed) {
    this.arrays = arrays;
    this.perEntry = perEntry;
    this.perLine = perLine;
    this.fixed = fixed;
  }

  public double bytes(int lines) {
    return arrays * Heap.array((double) perEntry * lines * lines)
        + (double) perLine * lines
        + fixed;
  }

  /** Throws {@link Heap.Shortage} unless all of these fit at once. */
  public static void require(int lines, int frequencies, List<Footprint> held) {
    Heap.require(
        frequencies * held.stream().mapToDouble(part -> part.bytes(lines)).sum(),
        String.format(
            Locale.ROOT,
            "The results for %,d line%s at %,d frequencies",
            lines,
            lines == 1 ? "" : "s",
            frequencies),
        share -> "Ask for at most " + Heap.most(frequencies, share) + " frequencies");
  }
}
