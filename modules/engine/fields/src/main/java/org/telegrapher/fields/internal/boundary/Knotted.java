package org.telegrapher.fields.internal.boundary;

import java.util.List;

/**
 * An edge cut into elements, with the exponents of its corner functions: negative, or 0 for none.
 */
public final class Knotted {
  private final Edge edge;
  private final double[] knots;
  private final double startExponent;
  private final double endExponent;

  /** The knots ascend from 0 to 1. */
  public Knotted(Edge edge, double[] knots, double startExponent, double endExponent) {
    this.edge = edge;
    this.knots = knots.clone();
    this.startExponent = startExponent;
    this.endExponent = endExponent;
  }

  /** The length of the shortest element of all. */
  public static double shortest(List<Knotted> edges) {
    double least = Double.POSITIVE_INFINITY;
    for (Knotted each : edges) {
      double length = each.edge.curve().length();
      for (int i = 1; i < each.knots.length; i++) {
        least = Math.min(least, length * (each.knots[i] - each.knots[i - 1]));
      }
    }
    return least;
  }

  public Edge edge() {
    return edge;
  }

  public int elements() {
    return knots.length - 1;
  }

  /** The knot of that index; the end knots repeat without limit. */
  public double knot(int index) {
    return knots[Math.max(0, Math.min(knots.length - 1, index))];
  }

  public double startExponent() {
    return startExponent;
  }

  public double endExponent() {
    return endExponent;
  }
}
