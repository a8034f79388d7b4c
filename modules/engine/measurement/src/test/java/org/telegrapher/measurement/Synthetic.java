package org.telegrapher.measurement;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.telegrapher.lines.Modes;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.lines.Wave;
import org.telegrapher.lines.network.Network;
import org.telegrapher.lines.network.TouchstoneWriter;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.ComplexMatrix;
import org.telegrapher.numerics.Constants;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.section.Dielectric;

/** A random causal line. Its S-parameters come from a Taylor series, with no modes involved. */
record Synthetic(Matrix inductance, Matrix capacitance, Matrix skin, double lossTangent) {
  static Synthetic random(Random random, int lines, boolean equalSpeeds, double loss) {
    double[] own = random.doubles(lines, 22e-12, 40e-12).toArray();
    double[] mutual = random.doubles(lines, 1e-12, 8e-12).toArray();
    double permittivity = 2 + 2 * random.nextDouble();
    double[] filling = random.doubles(lines, 0.9, 1.1).toArray();
    Matrix vacuum = maxwell(own, mutual, 1);
    double[] filled = IntStream.range(0, lines).mapToDouble(i -> own[i] * filling[i]).toArray();
    return new Synthetic(
        vacuum.inverse().symmetrised().times(Constants.MU_0 * Constants.EPSILON_0),
        (equalSpeeds ? vacuum : maxwell(filled, mutual, 0.6)).times(permittivity),
        Matrix.of(lines, (i, j) -> equalSpeeds ? 0 : loss * (i == j ? 4e-4 * filling[i] : 3e-5)),
        loss * 0.015);
  }

  static Synthetic symmetricPair() {
    return new Synthetic(
        Matrix.ofRows(new double[] {410e-9, 150e-9}, new double[] {150e-9, 410e-9}),
        Matrix.ofRows(new double[] {95e-12, -25e-12}, new double[] {-25e-12, 95e-12}),
        Matrix.ofRows(new double[] {3e-4, 3e-5}, new double[] {3e-5, 3e-4}),
        0.01);
  }

  private static Matrix maxwell(double[] own, double[] mutual, double share) {
    int n = own.length;
    Matrix.Entries between =
        (i, j) -> i == j ? 0 : share * mutual[Math.min(i, j)] / Math.pow(Math.abs(i - j), 3);
    return Matrix.of(
        n,
        (i, j) ->
            i == j
                ? own[i] + IntStream.range(0, n).mapToDouble(k -> between.at(i, k)).sum()
                : -between.at(i, j));
  }

  Rlgc at(double f) {
    double omega = 2 * Math.PI * f;
    Complex filling =
        new Dielectric("", 1, lossTangent, Dielectric.Model.WIDEBAND, 1e9).permittivityAt(f);
    Matrix r = skin.times(Math.sqrt(f));
    return new Rlgc(
        f,
        r,
        Matrix.of(r.size(), (i, j) -> inductance.get(i, j) + (f == 0 ? 0 : r.get(i, j) / omega)),
        capacitance.times(-omega * filling.im()),
        capacitance.times(filling.re()));
  }

  /** Of a single line. */
  Wave wave(double f) {
    return Modes.at(at(f)).waves().get(0);
  }

  /** The ABCD matrix, with currents times 50 ohm. */
  ComplexMatrix chain(double f, double length) {
    Rlgc rlgc = at(f);
    ComplexMatrix zero = rlgc.impedance().times(0);
    int halvings = 12;
    ComplexMatrix k =
        ComplexMatrix.ofBlocks(
                zero, rlgc.impedance().times(1 / 50.0), rlgc.admittance().times(50), zero)
            .times(length / (1 << halvings));
    ComplexMatrix one = ComplexMatrix.identity(k.size());
    ComplexMatrix excess = k.times(0);
    for (int term = 12; term > 0; term--) {
      excess = k.times(one.plus(excess)).times(1.0 / term);
    }
    for (int i = 0; i < halvings; i++) {
      excess = excess.times(2).plus(excess.times(excess));
    }
    return one.plus(excess);
  }

  /** A series reactance and a shunt susceptance on each line, both normalised. */
  static ComplexMatrix lumped(int lines, double series, double shunt) {
    ComplexMatrix one = ComplexMatrix.identity(lines);
    return ComplexMatrix.ofBlocks(
        one, one.times(new Complex(0, series)), one.times(new Complex(0, shunt)), one);
  }

  static ComplexMatrix delay(int lines, double f, double seconds) {
    double phase = 2 * Math.PI * f * seconds;
    ComplexMatrix cos = ComplexMatrix.identity(lines).times(Math.cos(phase));
    ComplexMatrix sin = ComplexMatrix.identity(lines).times(new Complex(0, Math.sin(phase)));
    return ComplexMatrix.ofBlocks(cos, sin, sin, cos);
  }

  /** Solves the ports' equations for the outgoing waves. */
  static Network network(List<Double> band, DoubleFunction<ComplexMatrix> chains) {
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (double f : band) {
      ComplexMatrix m = chains.apply(f);
      int n = m.size() / 2;
      ComplexMatrix one = ComplexMatrix.identity(n);
      ComplexMatrix a = m.block(0, 0, n);
      ComplexMatrix b = m.block(0, n, n);
      ComplexMatrix c = m.block(n, 0, n);
      ComplexMatrix d = m.block(n, n, n);
      ComplexMatrix out = ComplexMatrix.ofBlocks(one, a.plus(b).times(-1), one, c.plus(d));
      matrices.add(
          out.inverse().times(ComplexMatrix.ofBlocks(one.times(-1), a.minus(b), one, d.minus(c))));
    }
    return new Network(
        Collections.nCopies(matrices.get(0).size(), new Network.Port("", 50)), band, matrices);
  }

  Network network(List<Double> band, double length) {
    return network(band, f -> chain(f, length));
  }

  static List<Double> sweep(double start, double step, int points) {
    return IntStream.range(0, points).mapToObj(k -> start + k * step).toList();
  }

  /** With complex Gaussian noise of this rms. */
  static Network noisy(Network clean, double rms, Random random) {
    return new Network(
        clean.ports(),
        clean.frequencies(),
        clean.matrices().stream()
            .map(
                s ->
                    ComplexMatrix.of(
                        s.size(),
                        (i, j) ->
                            s.get(i, j)
                                .plus(
                                    new Complex(random.nextGaussian(), random.nextGaussian())
                                        .times(rms / Math.sqrt(2)))))
            .toList());
  }

  /** Returns the file's name. */
  static String save(Network network, Path folder, String stem) throws IOException {
    String name = stem + ".s" + network.ports().size() + "p";
    TouchstoneWriter.write(network, TouchstoneWriter.Version.ONE, List.of(), folder.resolve(name));
    return name;
  }

  /** The largest error of R and ωL against |Z|, and of G and ωC against |Y|. */
  double errorOf(Rlgc found) {
    Rlgc exact = at(found.frequency());
    double omega = 2 * Math.PI * found.frequency();
    ComplexMatrix z = exact.impedance();
    ComplexMatrix y = exact.admittance();
    return Math.max(
        Math.max(
            found.resistance().errorAgainst(exact.resistance(), i -> z.get(i, i).abs()),
            found.inductance().errorAgainst(exact.inductance(), i -> z.get(i, i).abs() / omega)),
        Math.max(
            found.conductance().errorAgainst(exact.conductance(), i -> y.get(i, i).abs()),
            found.capacitance().errorAgainst(exact.capacitance(), i -> y.get(i, i).abs() / omega)));
  }

  double worstReliable(Extraction result) {
    return result.points().stream()
        .filter(Extraction.Point::isReliable)
        .mapToDouble(point -> errorOf(point.rlgc()))
        .max()
        .orElseThrow();
  }

  static double reliableShare(Extraction result) {
    return (double) result.points().stream().filter(Extraction.Point::isReliable).count()
        / result.points().size();
  }
}
