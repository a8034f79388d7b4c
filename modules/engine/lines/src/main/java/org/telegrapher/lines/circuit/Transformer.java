package org.telegrapher.lines.circuit;

import static org.telegrapher.lines.circuit.Deck.REFERENCE;

import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.internal.Symmetric;

/**
 * An ideal transformer between lines and their lossless modes, in which L and C are diagonal.
 *
 * @param voltages in each column, the lines' voltages for one volt of a mode
 */
record Transformer(Matrix voltages) {
  static final String PART = "_modes";

  /** In ohms: what the parts at both ends put across each mode, as its DC path. */
  static final double LEAK = 1e14;

  static Transformer of(Matrix inductance, Matrix capacitance) {
    // With C^(1/2) L C^(1/2) = U Λ Uᵀ, the columns of C^(−1/2) U are the modes, equal or not.
    Symmetric c = new Symmetric(capacitance);
    Matrix rotation =
        new Symmetric(Symmetric.congruent(inductance, c.mapped(Math::sqrt))).vectors();
    Matrix modes = Symmetric.product(c.mapped(value -> 1 / Math.sqrt(value)), rotation);
    Matrix squares = Symmetric.product(Symmetric.transposed(modes), modes);
    return new Transformer(
        Matrix.of(modes.size(), (i, k) -> modes.get(i, k) / Math.sqrt(squares.get(k, k))));
  }

  /** R or L as the modes see it. */
  Matrix series(Matrix matrix) {
    return Symmetric.congruent(matrix, Symmetric.transposed(voltages.inverse()));
  }

  /** G or C as the modes see it. */
  Matrix shunt(Matrix matrix) {
    return Symmetric.congruent(matrix, voltages);
  }

  /** The lines as the modes see them. */
  Rlgc behind(Rlgc lines) {
    return new Rlgc(
        lines.frequency(),
        series(lines.resistance()).symmetrised(),
        series(lines.inductance()).symmetrised(),
        shunt(lines.conductance()).symmetrised(),
        shunt(lines.capacitance()).symmetrised());
  }

  /** Scaled so that each mode of lines with this L and C has an impedance of 1 Ω. */
  Transformer toOneOhm(Matrix inductance, Matrix capacitance) {
    Matrix l = series(inductance);
    Matrix c = shunt(capacitance);
    return new Transformer(
        Matrix.of(
            l.size(), (i, k) -> voltages.get(i, k) * Math.pow(l.get(k, k) / c.get(k, k), 0.25)));
  }

  /** The transformer from the lines to the modes of this one's modes. */
  Transformer then(Transformer next) {
    return new Transformer(Symmetric.product(voltages, next.voltages));
  }

  /**
   * Defines the part, with the lines on its side a. Each line's current is sensed in a resistor,
   * whose drop the source behind it makes up. So a pin has a DC path to the reference, and
   * grounding it closes no loop of sources.
   *
   * @param common the node to which the modes are referred
   */
  void define(Deck deck, String common) {
    Matrix squares = Symmetric.product(Symmetric.transposed(voltages), voltages);
    deck.open(PART, "An ideal transformer between the pins and the lines within");
    for (int i = 1; i <= voltages.size(); i++) {
      deck.card("Rs" + i, "a" + i, "s" + i, 1);
      deck.card("E" + i, "s" + i, REFERENCE, "y" + i, common, 1);
      deck.card("R" + i, "y" + i, common, 1);
      deck.card("Gs" + i, "y" + i, common, "a" + i, "s" + i, 1);
      deck.card("Rb" + i, "b" + i, common, 2 * LEAK / squares.get(i - 1, i - 1));
      for (int k = 1; k <= voltages.size(); k++) {
        double share = voltages.get(i - 1, k - 1);
        deck.card("Gv" + i + "_" + k, common, "y" + i, "b" + k, common, share);
        deck.card("Gi" + i + "_" + k, common, "b" + k, "a" + i, "s" + i, share);
      }
    }
    deck.close(PART);
  }
}
