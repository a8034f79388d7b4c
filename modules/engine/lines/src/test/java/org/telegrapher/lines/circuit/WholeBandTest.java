package org.telegrapher.lines.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.telegrapher.lines.Lines;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.ComplexMatrix;
import org.telegrapher.numerics.Progress;

/** Subcircuits in ngspice, against the closed forms of a line and the figures in their heads. */
class WholeBandTest {
  enum Line {
    BUS_BAR(0.5, 1e8, line(15e-9, 2.3e-9, 0.005, f -> skin(5.7e-4, 4e3, f))),
    FILM_OF_50_MILLIOHM(0.3, 1e9, Lines.single(1e-4, 0.25e-9, 0, 100e-9)),
    LOSSLESS(1, 1e9, Lines.single(0, 250e-9, 0, 100e-12)),
    OPEN_WIRE(100, 3e7, line(1.67e-6, 6.68e-12, 0, f -> skin(0.02, 2e4, f))),
    TELEPHONE(5000, 1e6, Lines.single(0.17, 600e-9, 1e-9, 50e-12)),
    ON_CHIP(0.005, 2e10, Lines.single(5e4, 400e-9, 0, 200e-12)),
    MAINS(10, 50, line(600e-9, 30e-12, 0, f -> skin(2e-5, 10, f))),
    SKIN_ALONE(1e-3, 1e9, line(250e-9, 1e-10, 0, f -> new Complex(0, 2e-6 * f).sqrt())),
    OVER_A_SHEET(0.1, 1e10, line(300e-9, 115e-12, 0, f -> skin(1.4, 5e6, f).plus(sheet(f)))),
    BOARD(0.2, 5e9, Lines.board(1, 1));

    private final double length;
    private final double top;

    @SuppressWarnings("ImmutableEnumChecker")
    private final RlgcSource source;

    Line(double length, double top, RlgcSource source) {
      this.length = length;
      this.top = top;
      this.source = source;
    }

    Subcircuit model() {
      return Subcircuit.of("m", source, length, top, Progress.NONE);
    }

    Exact at(double frequency) {
      Rlgc rlgc = Lines.at(source, frequency);
      return new Exact(
          rlgc.impedance().get(0, 0).times(length), rlgc.admittance().get(0, 0).times(length));
    }
  }

  /** A line with this Z and Y in all. */
  private record Exact(Complex z, Complex y) {
    Complex gamma() {
      return z.sqrt().times(y.sqrt());
    }

    /** tanh(γ · share) / γ. */
    Complex ratio(double share) {
      Complex x = gamma().times(share);
      if (x.abs() < 1e-3) {
        return Complex.ONE.minus(z.times(y).times(share * share / 3)).times(share);
      }
      Complex decay = x.times(-2).exp();
      return Complex.ONE.minus(decay).dividedBy(Complex.ONE.plus(decay)).dividedBy(gamma());
    }

    /** 1 + S11 and S21, from the line's halves with the middle open and shorted. */
    List<Complex> voltages(double reference) {
      Complex half = z.times(ratio(0.5));
      Complex odd = half.dividedBy(half.plus(new Complex(reference, 0)));
      Complex even = Complex.ONE.dividedBy(Complex.ONE.plus(y.times(ratio(0.5)).times(reference)));
      return List.of(even.plus(odd), even.minus(odd));
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void needsNgspice() {
    Ngspice.assumeInstalled();
  }

  @ParameterizedTest
  @EnumSource
  void aSubcircuitMeetsItsHead(Line line) throws Exception {
    Subcircuit model = line.model();
    assertThat(model.netlist().warnings()).isEmpty();
    assertThat(stated(model, "at 50 ohm are within ([\\d.]+)\\.")).isEqualTo(model.error());
    for (double reference : new double[] {50, stated(model, "own impedance, ([\\d.]+) ohm")}) {
      String bench = "Vs s 0 DC 0 AC 2\nR0 s p0 %s\nR1 p1 0 %1$s".formatted(reference);
      String sweep = "ac lin 4001 %s %s".formatted(line.top / 4001, line.top);
      double worst = 0;
      for (double[] row : Ngspice.run(folder, model.netlist(), 2, bench, sweep)) {
        List<Complex> exact = line.at(row[0]).voltages(reference);
        worst = Math.max(worst, voltage(row, 0).minus(exact.get(0)).abs());
        worst = Math.max(worst, voltage(row, 1).minus(exact.get(1)).abs());
      }
      assertThat(worst).as("at %s ohm", reference).isLessThan(model.error());
    }
    assertShortLine(line, model);
  }

  private void assertShortLine(Line line, Subcircuit model) throws Exception {
    String bench = "I0 0 p0 DC 0 AC 1\nX1 p0 0 0 m\nI1 0 p1 DC 0 AC 1\nX2 p1 open 0 m";
    double allowed = stated(model, "are within ([\\d.]+)%") / 100;
    assertThat(allowed).isLessThan(0.01);
    int compared = 0;
    for (double[] row :
        Ngspice.runWired(folder, model.netlist(), 2, bench, "ac dec 17 1.1e-3 " + line.top)) {
      Exact exact = line.at(row[0]);
      if (exact.gamma().abs() < 0.2 * Math.PI) {
        Complex shorted = exact.z().times(exact.ratio(1));
        double open = exact.y().times(exact.ratio(1)).im();
        assertThat(voltage(row, 0).re())
            .as("R at %s Hz", row[0])
            .isCloseTo(shorted.re(), within(line == Line.LOSSLESS ? 1e-8 : allowed * shorted.re()));
        assertThat(voltage(row, 0).im() / shorted.im())
            .as("L at %s Hz", row[0])
            .isCloseTo(1, within(allowed));
        assertThat(Complex.ONE.dividedBy(voltage(row, 1)).im() / open)
            .as("C at %s Hz", row[0])
            .isCloseTo(1, within(allowed));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(70);
  }

  /** Over a sheet the common L dwarfs the loop's, which must hold all the same. */
  @Test
  void theLoopOfTwoOfThreeUnequalLinesHasItsOwnRAndL() throws Exception {
    RlgcSource board = Lines.board(3, 4);
    RlgcSource source =
        RlgcSource.of(
            board.conductors(),
            f -> {
              Rlgc own = Lines.at(board, f);
              double above = Math.max(f, 1e-9);
              ComplexMatrix z =
                  Lines.at(board, above)
                      .impedance()
                      .plus(ComplexMatrix.of(3, (i, j) -> sheet(above)));
              return new Rlgc(
                  f,
                  z.real(),
                  z.imaginary().times(0.5 / Math.PI / above),
                  own.conductance(),
                  own.capacitance());
            });
    Netlist model = Subcircuit.of("m", source, 0.1, 5e9, Progress.NONE).netlist();
    assertThat(model.warnings()).isEmpty();
    String bench = "I0 p1 p0 DC 0 AC 1\nX1 p0 p1 idle 0 0 0 0 m";
    List<double[]> rows = Ngspice.runWired(folder, model, 2, bench, "ac dec 7 0.01 3e6");
    assertThat(rows).hasSizeGreaterThan(55);
    for (double[] row : rows) {
      ComplexMatrix z = Lines.at(source, row[0]).impedance().times(0.1);
      Complex loop = z.get(0, 0).plus(z.get(1, 1)).minus(z.get(0, 1).times(2));
      Complex found = voltage(row, 0).minus(voltage(row, 1));
      assertThat(found.re() / loop.re()).isCloseTo(1, within(0.01));
      assertThat(found.im() / loop.im()).isCloseTo(1, within(0.01));
    }
  }

  @Test
  void aDielectricThatIsNotCausalCostsTheSParametersButNotTheShortLine() {
    Subcircuit model = Subcircuit.of("m", Line.BUS_BAR.source, 5, 1e8, Progress.NONE);
    assertThat(stated(model, "are within ([\\d.]+)%")).isLessThan(1);
    assertThat(model.netlist().warnings()).singleElement().asString().contains("S-parameters");
  }

  @Test
  void aShortLineThatCannotBeMetIsWarnedOf() {
    RlgcSource skinWithoutInductance =
        line(250e-9, 1e-10, 0, f -> new Complex(0.01 + 1e-3 * Math.sqrt(f), 0));
    assertThat(
            Subcircuit.of("m", skinWithoutInductance, 0.01, 1e7, Progress.NONE)
                .netlist()
                .warnings())
        .singleElement()
        .asString()
        .contains("Where the line is short", "No passive, causal circuit");
  }

  @Test
  void aHundredMetresOfCableAreChained() throws Exception {
    RlgcSource cable = line(300.5e-9, 53.7e-12, 0, f -> skin(0.0389, 6.33e4, f));
    Subcircuit model = Subcircuit.of("m", cable, 100, 860e6, Progress.NONE);
    assertThat(model.netlist().warnings()).isEmpty();
    String bench = "Vs s 0 DC 0 AC 2\nR0 s p0 75\nR1 p1 0 75";
    double[] row = Ngspice.run(folder, model.netlist(), 2, bench, "ac lin 1 860e6 860e6").get(0);
    assertThat(20 * Math.log10(voltage(row, 1).abs())).isCloseTo(-18.6, within(0.1));
    Rlgc top = Lines.at(cable, 860e6);
    Exact exact =
        new Exact(top.impedance().get(0, 0).times(100), top.admittance().get(0, 0).times(100));
    assertThat(voltage(row, 1).minus(exact.voltages(75).get(1)).abs()).isLessThan(model.error());
  }

  private static double stated(Subcircuit model, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(model.netlist().text());
    assertThat(found.find()).as(pattern).isTrue();
    return Double.parseDouble(found.group(1));
  }

  private static Complex voltage(double[] row, int port) {
    return new Complex(row[1 + 2 * port], row[2 + 2 * port]);
  }

  private static Complex skin(double resistance, double corner, double frequency) {
    return new Complex(1, frequency / corner).sqrt().times(resistance);
  }

  /** An unbounded thin plane, whose L rises with the logarithm as the frequency falls. */
  private static Complex sheet(double frequency) {
    Complex logarithm = new Complex(1, -3e5 / frequency).log();
    return logarithm.times(new Complex(0, 2 * Math.PI * frequency * 2e-7));
  }

  /** With a constant loss tangent. At 0 Hz, L is the outer one alone. */
  private static RlgcSource line(
      double l, double c, double lossTangent, DoubleFunction<Complex> metal) {
    return RlgcSource.of(
        Lines.names(1),
        f -> {
          double omega = 2 * Math.PI * f;
          Complex z = metal.apply(Math.max(f, 1e-30));
          double inner = f == 0 ? 0 : z.im() / omega;
          return Lines.at(Lines.single(z.re(), l + inner, omega * c * lossTangent, c), f);
        });
  }
}
