package org.telegrapher.lines.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.telegrapher.lines.Modes;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.ComplexMatrix;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.internal.Symmetric;

/**
 * Compares a ladder with the line where that is electrically short: R and L with the far ends
 * shorted, and C with them open. S-parameters hide errors in these.
 */
final class ShortLine {
  /** The largest relative error, for any pattern of currents or voltages, and where it is. */
  record Miss(String quantity, double frequency, double share) {}

  /** Of |γ| l: a tenth of a wavelength. */
  static final double LONGEST = 0.2 * Math.PI;

  /** An error in R is taken against at least so many times the token resistance. */
  static final double TOKENS = 1000;

  /**
   * A resistive line's capacitance can cancel its L, as a leaky line's L can its C. An error is
   * taken against at least this share of the line's own.
   */
  static final double LEAST_SHARE = 0.2;

  private static final int SERIES_TERMS = 8;

  /** A matrix that the line shows, and the one that turns an error in it into a share. */
  private record Shown(Matrix value, Matrix scale) {
    static Shown of(Matrix value, Matrix least) {
      Matrix unit = new Symmetric(least).mapped(v -> 1 / Math.sqrt(v));
      Matrix rest =
          new Symmetric(Symmetric.congruent(value, unit))
              .mapped(v -> 1 / Math.sqrt(Math.max(1, Math.abs(v))));
      return new Shown(value, Symmetric.product(unit, rest));
    }

    double share(Matrix model) {
      Matrix error = Symmetric.sum(model, value.times(-1));
      return new Symmetric(Symmetric.congruent(error, scale)).largest();
    }
  }

  private record Point(double frequency, Shown resistance, Shown reactance, Shown susceptance) {}

  private final List<Point> points = new ArrayList<>();

  /**
   * @param samples at rising frequencies above 0 Hz
   * @param token in ohms, the least resistance that a ladder has
   */
  ShortLine(List<Rlgc> samples, double length, double token) {
    for (Rlgc sample : samples) {
      if (Modes.at(sample).waves().stream()
          .anyMatch(wave -> wave.propagation().abs() * length > LONGEST)) {
        break;
      }
      ComplexMatrix z = sample.impedance().symmetrised().times(length);
      ComplexMatrix y = sample.admittance().symmetrised().times(length);
      ComplexMatrix shorted = input(z, y);
      points.add(
          new Point(
              sample.frequency(),
              Shown.of(shorted.real(), Matrix.of(z.size(), (i, j) -> i == j ? TOKENS * token : 0)),
              Shown.of(shorted.imaginary(), z.imaginary().times(LEAST_SHARE)),
              Shown.of(input(y, z).imaginary(), y.imaginary().times(LEAST_SHARE))));
    }
  }

  /** The highest frequency that is compared, or 0 if the line is nowhere short. */
  double top() {
    return points.isEmpty() ? 0 : points.get(points.size() - 1).frequency();
  }

  Miss worst(Ladder ladder) {
    List<Miss> misses = new ArrayList<>(List.of(new Miss("R", 0, 0)));
    for (Point point : points) {
      double f = point.frequency();
      ComplexMatrix chain = ladder.chain(f);
      int n = chain.size() / 2;
      ComplexMatrix shorted = chain.block(0, n, n).times(chain.block(n, n, n).inverse());
      ComplexMatrix open = chain.block(n, 0, n).times(chain.block(0, 0, n).inverse());
      misses.add(new Miss("R", f, point.resistance().share(shorted.real())));
      misses.add(new Miss("L", f, point.reactance().share(shorted.imaginary())));
      misses.add(new Miss("C", f, point.susceptance().share(open.imaginary())));
    }
    return misses.stream().max(Comparator.comparingDouble(Miss::share)).orElseThrow();
  }

  /** tanh(√(ab)) / √(ab) · a, by Lambert's continued fraction. */
  private static ComplexMatrix input(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix one = ComplexMatrix.identity(a.size());
    ComplexMatrix square = a.times(b);
    ComplexMatrix fraction = one.times(0);
    for (int k = SERIES_TERMS; k >= 0; k--) {
      fraction = one.times(2 * k + 1).plus(square.times(fraction)).inverse();
    }
    return fraction.times(a);
  }
}
