package org.telegrapher.fields.internal.filament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.telegrapher.fields.internal.filament.Sections.PERFECT;
import static org.telegrapher.fields.internal.filament.Sections.between;
import static org.telegrapher.fields.internal.filament.Sections.ground;
import static org.telegrapher.fields.internal.filament.Sections.open;
import static org.telegrapher.fields.internal.filament.Sections.signal;
import static org.telegrapher.fields.internal.filament.Sections.solve;
import static org.telegrapher.numerics.Constants.EPSILON_0;
import static org.telegrapher.numerics.Constants.MU_0;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.fields.CurrentDistribution;
import org.telegrapher.fields.CurrentDistribution.Cell;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.section.Conductor;
import org.telegrapher.section.CrossSection;
import org.telegrapher.section.Metal;
import org.telegrapher.section.Plane;
import org.telegrapher.section.geometry.Point;
import org.telegrapher.section.geometry.Shape;

class ClosedFormTest {
  private static final double COPPER = Metal.COPPER.conductivity();
  private static final double UNIT = MU_0 / (2 * Math.PI);
  private static final Point ORIGIN = new Point(0, 0);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e3, 3e4, 3e5, 2e6})
  void aCoaxialLineHasTheBesselImpedance(double frequency) {
    double a = 0.45e-3;
    double b = 0.7e-3;
    double c = 0.8e-3;
    FilamentResult result =
        solve(
            open(
                signal("core", new Shape.Circle(ORIGIN, a)),
                ground("shield", new Shape.Ring(ORIGIN, b, c))),
            frequency);
    double omega = 2 * Math.PI * Math.max(frequency, 0.1);
    Complex admittivity = new Complex(COPPER, 0);
    Complex inner = wire(a, omega, admittivity).plus(tube(b, c, omega));
    assertHonest(result, inner.re(), inner.im() / omega + UNIT * Math.log(b / a), 1e-3);
  }

  @Test
  void displacementCurrentCountsInAPoorConductor() {
    double radius = 1e-4;
    double omega = 2 * Math.PI * 1e10;
    Conductor rod =
        new Conductor(
            "rod", new Shape.Circle(new Point(0, 0.1), radius), new Metal("poor", 1), false);
    FilamentResult result = solve(between(PERFECT, null, 0, rod), 1e10);
    Complex inner = wire(radius, omega, new Complex(1, omega * EPSILON_0));
    assertThat(inner.re()).isLessThan(0.8 / (Math.PI * radius * radius));
    assertHonest(result, inner.re(), inner.im() / omega + UNIT * Math.log(0.2 / radius), 1e-3);
  }

  @Test
  void aWireCloseToAPerfectPlaneHasTheProximityFactor() {
    double radius = 1e-3;
    double height = 1.05e-3;
    double omega = 2 * Math.PI * 1e13;
    FilamentResult result =
        solve(
            between(
                PERFECT, null, 0, signal("wire", new Shape.Circle(new Point(0, height), radius))),
            1e13);
    double chord = Math.sqrt(height * height - radius * radius);
    double resistance =
        Math.sqrt(omega * MU_0 / (2 * COPPER)) / (2 * Math.PI * radius) * height / chord;
    assertHonest(
        result, resistance, UNIT * Math.log((height + chord) / radius) + resistance / omega, 3e-3);
  }

  @Test
  void directCurrentInTwoWiresIsUniform() {
    double radius = 1e-3;
    FilamentResult result =
        solve(
            open(
                signal("go", new Shape.Circle(ORIGIN, radius)),
                ground("back", new Shape.Circle(new Point(3e-3, 0), radius))),
            0);
    assertThat(result.resistance().get(0, 0))
        .isCloseTo(2 / (COPPER * Math.PI * radius * radius), withinPercentage(1e-9));
    assertThat(result.inductance().get(0, 0))
        .isCloseTo(2 * UNIT * (Math.log(3) + 0.25), withinPercentage(0.01));
  }

  @Test
  void perfectMetalTakesAllOfADirectReturn() {
    Conductor trace = signal("trace", Shape.Polygon.rectangle(0, 1e-3, 1e-3, 1e-4));
    Conductor strip = ground("strip", new Shape.Strip(ORIGIN, 2e-3));
    CrossSection mixed =
        open(trace, strip, ground("bar", Shape.Polygon.rectangle(2e-3, 0, 1e-3, 1e-3)));
    Matrix inductance = solve(open(trace, strip), 0).inductance();
    for (double frequency : new double[] {0, 1e-4, 0.1}) {
      assertHonest(solve(mixed, frequency), 1 / (COPPER * 1e-7), inductance.get(0, 0), 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9})
  void aWideStriplineHasItsFringingInductance(double frequency) {
    Conductor strip = signal("strip", new Shape.Strip(new Point(0, 0.5e-3), 20e-3));
    FilamentResult result = solve(between(PERFECT, PERFECT, 1e-3, strip), frequency);
    assertHonest(result, 0, MU_0 / (4 * (20 + 2 * Math.log(2) / Math.PI)), 1e-4);
  }

  @Test
  void aPerfectPlaneShowsTheImageCurrent() {
    double height = 1e-3;
    CurrentDistribution currents =
        solve(
                between(
                    PERFECT, null, 0, signal("wire", new Shape.Circle(new Point(0, height), 2e-4))),
                0)
            .currents();
    List<Complex> density = currents.density(List.of(Complex.ONE));
    int checked = 0;
    for (int i = 0; i < density.size(); i++) {
      Cell cell = currents.cells().get(i);
      double x = cell.corners().get(0).plus(cell.corners().get(1)).x() / 2;
      if (cell.isSheet() && Math.abs(x) < 10 * height) {
        assertThat(density.get(i).re())
            .isCloseTo(-height / (Math.PI * (x * x + height * height)), withinPercentage(2));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  @Test
  void twoPerfectPlanesShareTheReturnByDistance() {
    Conductor wire = signal("wire", new Shape.Circle(new Point(0, 0.25e-3), 1e-4));
    FilamentResult result = solve(between(PERFECT, PERFECT, 1e-3, wire), 0);
    double inductance = UNIT * (Math.log(2e-3 * Math.sin(Math.PI / 4) / (Math.PI * 1e-4)) + 0.25);
    assertHonest(result, 1 / (COPPER * Math.PI * 1e-8), inductance, 1e-4);
    List<Complex> density = result.currents().density(List.of(Complex.ONE));
    assertThat(
            Sections.current(result.currents(), density, cell -> cell.owner().equals("top plane"))
                .re())
        .isCloseTo(-0.25, within(1e-6));
  }

  @Test
  void aTopPlaneIsABottomPlaneUpsideDown() {
    Plane lossy = new Plane.Lossy(Metal.COPPER, 2e-5);
    FilamentResult up =
        solve(
            between(
                lossy, PERFECT, 1e-3, signal("a", Shape.Polygon.rectangle(0, 2e-4, 3e-4, 1e-4))),
            1e6);
    FilamentResult down =
        solve(
            between(
                PERFECT, lossy, 1e-3, signal("a", Shape.Polygon.rectangle(0, 7e-4, 3e-4, 1e-4))),
            1e6);
    assertHonest(down, up.resistance().get(0, 0), up.inductance().get(0, 0), 1e-6);
  }

  private static void assertHonest(
      FilamentResult result, double resistance, double inductance, double tolerance) {
    double error =
        Math.max(
            result.resistance().errorAgainst(Matrix.ofRows(new double[] {resistance})),
            result.inductance().errorAgainst(Matrix.ofRows(new double[] {inductance})));
    assertThat(error).isLessThan(tolerance).isLessThan(result.errorEstimate());
  }

  /** The internal impedance γ I₀(γa) / (2πa σ I₁(γa)), by the continued fraction of I₀ / I₁. */
  private static Complex wire(double radius, double omega, Complex admittivity) {
    Complex square = new Complex(0, omega * MU_0 * radius * radius).times(admittivity);
    Complex ratio = Complex.ONE;
    for (int order = 200; order >= 1; order--) {
      ratio = new Complex(2.0 * order, 0).plus(square.dividedBy(ratio));
    }
    return ratio.dividedBy(admittivity.times(2 * Math.PI * radius * radius));
  }

  /** The inner impedance of a shield: Bessel's equation, stepped inward from a field-free back. */
  private static Complex tube(double inner, double outer, double omega) {
    int steps = 20_000;
    double step = (outer - inner) / steps;
    Complex field = Complex.ONE;
    Complex current = Complex.ZERO;
    for (int i = 0; i < steps; i++) {
      double circle = 2 * Math.PI * (outer - (i + 0.5) * step);
      Complex halfFlux = new Complex(0, omega * MU_0 * step / (2 * circle));
      field = field.plus(current.times(halfFlux));
      current = current.plus(field.times(COPPER * circle * step));
      field = field.plus(current.times(halfFlux));
    }
    return field.dividedBy(current);
  }
}
