package org.telegrapher.lines.circuit;

import java.util.List;

/**
 * The section (1 − a x + b x²) / (1 + a x + b x²), where x is s times a delay. It reflects nothing,
 * and a row of them is a Padé approximant of that delay.
 */
record AllPass(double a, double b) {
  /** Its phase is off by θ⁵ / 720. */
  static final List<AllPass> SECOND_ORDER = List.of(new AllPass(1.0 / 2, 1.0 / 12));

  /** The factors of x⁴ + 20 x³ + 180 x² + 840 x + 1680. Its phase is off by θ⁹ / 25,401,600. */
  static final List<AllPass> FOURTH_ORDER =
      List.of(
          factor(8.4151575887185, 45.9512019074848), factor(11.5848424112815, 36.5605235611118));

  private static AllPass factor(double linear, double constant) {
    return new AllPass(linear / constant, 1 / constant);
  }

  /** The lag in radians, where the true delay's is theta. */
  double lag(double theta) {
    return 2 * Math.atan2(a * theta, 1 - b * theta * theta);
  }
}
