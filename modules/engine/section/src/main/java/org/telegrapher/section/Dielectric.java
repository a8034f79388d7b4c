package org.telegrapher.section;

import org.telegrapher.numerics.Complex;

/**
 * An insulating material.
 *
 * @param permittivity relative, at the frequency {@code at}
 * @param at the frequency in hertz at which the permittivity and the loss tangent are stated
 * @param lossExponent k, where a wideband loss tangent grows as f to the power k
 */
public record Dielectric(
    String name,
    double permittivity,
    double lossTangent,
    Model model,
    double at,
    double lossExponent) {
  public static final Dielectric AIR = lossless("air", 1);

  private static final double LOWER_POLE = 1e3;
  private static final double UPPER_POLE = 1e12;

  /** How the permittivity depends on frequency. */
  public enum Model {
    /** The stated values at every frequency. Not causal where there is loss. */
    CONSTANT,
    /** Djordjevic–Sarkar: Debye poles spread evenly in log f from 1 kHz to 1 THz. Causal. */
    WIDEBAND
  }

  /** With a loss tangent that hardly depends on frequency. */
  public Dielectric(String name, double permittivity, double lossTangent, Model model, double at) {
    this(name, permittivity, lossTangent, model, at, 0);
  }

  public static Dielectric lossless(String name, double permittivity) {
    return new Dielectric(name, permittivity, 0, Model.WIDEBAND, 1e9);
  }

  /** The complex relative permittivity ε′ − jε″ at a frequency in hertz. */
  public Complex permittivityAt(double frequency) {
    double loss = permittivity * lossTangent;
    if (model == Model.CONSTANT || loss == 0) {
      return new Complex(permittivity, -loss);
    }
    Complex stated = relaxation(at);
    Complex here = relaxation(frequency);
    double strength = -loss / stated.im();
    return new Complex(permittivity + strength * (here.re() - stated.re()), strength * here.im());
  }

  /**
   * With an exponent k, the poles' weights grow as f to the power k. That stays causal and passive,
   * and is a smooth function of the even spread's logarithm, in which sweeps interpolate.
   */
  private Complex relaxation(double frequency) {
    Complex even =
        new Complex(UPPER_POLE, frequency).dividedBy(new Complex(LOWER_POLE, frequency)).log();
    return lossExponent < 1e-9
        ? even
        : Complex.ONE.minus(even.times(-lossExponent).exp()).times(1 / lossExponent);
  }
}
