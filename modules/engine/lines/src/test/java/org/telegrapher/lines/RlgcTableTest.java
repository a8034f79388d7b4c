package org.telegrapher.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telegrapher.numerics.Matrix;

class RlgcTableTest {
  @Test
  void aConductanceThatStartsAtZeroRisesWithFrequency() {
    List<Rlgc> points =
        Stream.of(1e3, 1e6, 1e9, 1e10)
            .map(f -> new Rlgc(f, one(1), one(3e-7), one(f < 1e9 ? 0 : 1.5e-11 * f), one(1.2e-10)))
            .toList();
    RlgcTable table = new RlgcTable(List.of("a"), points);

    assertThat(table.at(1e5).conductance().get(0, 0)).isZero();
    for (double frequency : new double[] {2e8, 5e8, 3e9}) {
      assertThat(table.at(frequency).conductance().get(0, 0))
          .isCloseTo(1.5e-11 * frequency, withinPercentage(1));
    }
  }

  private static Matrix one(double value) {
    return Matrix.of(1, (i, j) -> value);
  }
}
