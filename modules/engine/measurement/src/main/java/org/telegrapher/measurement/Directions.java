package org.telegrapher.measurement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telegrapher.lines.network.Network;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.ComplexMatrix;

/**
 * A one-path analyser drives one port only, and writes zeros for the way back. Averaging those
 * would halve the rest.
 *
 * @param driven the port that was, 0 or 1
 * @param transmission whether the transmission from the other port is missing
 * @param reflection whether its reflection is
 */
record Directions(int driven, boolean transmission, boolean reflection) {
  static final String ONE_WAY = "was measured in one direction only";

  /** Empty if the file has both directions. */
  static Optional<Directions> ofOnePath(Network network, Path file) throws MeasurementException {
    if (network.ports().size() != 2) {
      return Optional.empty();
    }
    for (int driven = 0; driven < 2; driven++) {
      int idle = 1 - driven;
      boolean filler = isFiller(network, idle);
      boolean passes = !isZero(network, idle, driven);
      boolean reflects = !isZero(network, driven, driven);
      boolean transmission = passes && (filler || isZero(network, driven, idle));
      boolean reflection = reflects && (filler || isZero(network, idle, idle));
      if (transmission && !reflects) {
        throw new MeasurementException(
            file.toString(),
            ("it holds one transmission and no reflection: S%1$s%1$s is zero throughout. The impedance"
                    + " shows only in the reflection, so measure that too.")
                .formatted(driven + 1));
      } else if (passes && (transmission || reflection)) {
        return Optional.of(new Directions(driven, transmission, reflection));
      }
    }
    return Optional.empty();
  }

  /**
   * As a reciprocal network that is alike from both ends.
   *
   * @param delays of the feeds at the two ports in seconds, if they differ
   */
  Network completed(Network network, List<Double> delays) {
    int idle = 1 - driven;
    double longer = delays.size() == 2 ? delays.get(idle) - delays.get(driven) : 0;
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (int k = 0; k < network.frequencies().size(); k++) {
      ComplexMatrix s = network.matrices().get(k);
      Complex turn = Complex.polar(1, -4 * Math.PI * network.frequencies().get(k) * longer);
      Complex back = transmission ? s.get(idle, driven) : s.get(driven, idle);
      Complex far = reflection ? s.get(driven, driven).times(turn) : s.get(idle, idle);
      matrices.add(
          ComplexMatrix.of(2, (i, j) -> j == driven ? s.get(i, j) : i == idle ? far : back));
    }
    return new Network(network.ports(), network.frequencies(), matrices);
  }

  String note(Path file) {
    List<String> assumed = new ArrayList<>();
    if (transmission) {
      assumed.add(name(driven, 1 - driven) + " = " + name(1 - driven, driven));
    }
    if (reflection) {
      assumed.add(name(1 - driven, 1 - driven) + " = " + name(driven, driven));
    }
    return ("%s %s. Assumed: %s, as for a line that is alike from both"
            + " ends. Ends that differ, or a mismatch of the analyser's port %s, cannot be seen.")
        .formatted(file.getFileName(), ONE_WAY, String.join(" and ", assumed), 2 - driven);
  }

  /** Where the two ends cannot be taken as alike. */
  MeasurementException refusal(Path file, String reason) {
    return new MeasurementException(
        file.toString(),
        "it %s: %s is missing, and %s. Measure both directions."
            .formatted(ONE_WAY, name(transmission ? driven : 1 - driven, 1 - driven), reason));
  }

  private static String name(int out, int in) {
    return "S" + (out + 1) + (in + 1);
  }

  /** Files in dB give zero as a level such as −200 dB. */
  private static boolean isZero(Network network, int out, int in) {
    return network.matrices().stream().allMatch(s -> s.get(out, in).abs() < 1e-9);
  }

  /** Or they write any one number, even 0 dB, throughout both columns of a port. */
  private static boolean isFiller(Network network, int in) {
    Complex filler = network.matrices().get(0).get(0, in);
    return network.matrices().size() > 1
        && network.matrices().stream()
            .allMatch(
                s ->
                    s.get(0, in).equals(filler)
                        && s.get(1, in).equals(filler)
                        && !s.get(in, 1 - in).equals(filler));
  }
}
