package org.telegrapher.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.fields.RoundMetal.Shell;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.Constants;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.CrossSection;
import org.telegrapher.section.Metal;
import org.telegrapher.section.Plane;
import org.telegrapher.section.Quantities;

/** Thin wires over lossy planes against Carson's integral, however far the return spreads. */
class UnboundedPlaneTest {
  private static final double UNIT = Constants.MU_0 / (2 * Math.PI);
  private static final double HEIGHT = 2e-3;
  private static final double RADIUS = 2e-6;

  /** Far better a conductor than any plane, so that R is left to the plane. */
  private static final Metal IDEAL = new Metal("ideal", 1e12);

  private static final String WIRE =
      "{name: a, material: ideal, circle: {x: 0, y: 2, radius: 0.002}}";
  private static final String SPECK =
      "{name: f, floating: true, circle: {x: 4000, y: 2, radius: 0.001}}";
  private static final String TRACE =
      "{name: a, rectangle: {x: 0, y: 0.1, width: 0.15, height: 0.035}}";

  @ParameterizedTest
  @CsvSource({
    "5.8e7, 1, 5e-5",
    "5.8e7, 1, 0.035",
    "5.8e7, 1, 20",
    "1e6, 1, 1e-4",
    "10, 1, 0.5",
    "1e4, 1, 5000",
    "6e6, 300, 1",
    "1, 3000, 10"
  })
  void anyPlaneHasCarsonsImpedanceAtAnyFrequency(
      double conductivity, double permeability, double millimetres) throws Exception {
    for (String conductors : List.of(WIRE, WIRE + ", " + SPECK)) {
      CrossSection section = over(conductivity, permeability, millimetres, conductors);
      assertCarson(section, Method.SURFACE, List.of(1e-9, 0.01, 1.0, 100.0, 1e4, 1e6, 1e9));
    }
  }

  @ParameterizedTest
  @CsvSource({"5.8e7, 0.035, 1", "1e6, 1e-4, 1e6", "10, 0.5, 1e3", "1e4, 5000, 1e-3"})
  void soItHasByFilaments(double conductivity, double millimetres, double frequency)
      throws Exception {
    assertCarson(over(conductivity, 1, millimetres, WIRE), Method.FILAMENTS, List.of(frequency));
  }

  @Test
  void soItHasAtEveryPointOfASweep() throws Exception {
    assertCarson(
        over(1e6, 1, 1e-4, WIRE), Method.SURFACE, Quantities.frequencies("1Hz:1GHz:60:log"));
  }

  @Test
  void aFineWireOverThickSteelKeepsItsInductanceBesideItsResistance() throws Exception {
    CrossSection section = over(7e6, 1000, 10, "{name: a, circle: {x: 0, y: 2, radius: 0.001}}");
    for (Solution.AtFrequency point :
        solve(section, Method.SURFACE, List.of(1e-6, 1e10)).points()) {
      assertImpedance(point, wire(section, Metal.COPPER, 1e-6, point.rlgc().frequency()));
    }
  }

  @Test
  void aFilmOppositeAPlaneThatIsMillionsOfTimesThickerIsSolved() throws Exception {
    String text =
        """
        materials: {m: {conductivity: 1e4}, ideal: {conductivity: 1e12}}
        planes: {bottom: {material: m, thickness: 1300}%s}
        layers: [{material: air, thickness: 7}]
        conductors: [%s]
        """;
    CrossSection bare = Drawn.section(text.formatted("", WIRE));
    CrossSection covered =
        Drawn.section(text.formatted(", top: {material: m, thickness: 5e-4}", WIRE));
    // The film has under a millionth of the conductance, so it changes nothing.
    for (Solution.AtFrequency point :
        solve(covered, Method.SURFACE, List.of(1e-3, 1.0, 100.0)).points()) {
      assertImpedance(point, wire(bare, IDEAL, RADIUS, point.rlgc().frequency()));
    }
  }

  @Test
  void aFarGroundWireTakesItsShareOfTheReturn() throws Exception {
    CrossSection section =
        over(1e4, 1, 0.5, WIRE + ", {name: g, ground: true, circle: {x: 50, y: 2, radius: 0.02}}");
    for (Solution.AtFrequency point :
        solve(section, Method.SURFACE, List.of(1e-3, 1e3, 1e5, 1e7)).points()) {
      double frequency = point.rlgc().frequency();
      Complex mutual =
          carson(section, 0.05, frequency)
              .plus(reactance(Math.log(Math.hypot(0.05, 2 * HEIGHT) / 0.05), frequency));
      Complex ground = wire(section, Metal.COPPER, 2e-5, frequency);
      assertImpedance(
          point,
          wire(section, IDEAL, RADIUS, frequency).minus(mutual.times(mutual).dividedBy(ground)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "planes: {bottom: {thickness: 0.035}, top: {material: brass, thickness: 0.2}}\nlayers: [{material: air, thickness: 0.3}]\nconductors: [%s]",
        "planes: {bottom: {thickness: 0.035}}\nconductors: [%s, {name: g, ground: true, strip: {x: 0.4, y: 0.1, width: 0.3}}]"
      })
  void bothMethodsAgreeDownToZeroHertz(String text) throws Exception {
    CrossSection section = Drawn.section(text.formatted(TRACE));
    List<Double> frequencies = List.of(0.0, 1e-6, 10.0);
    List<Solution.AtFrequency> filaments = solve(section, Method.FILAMENTS, frequencies).points();
    List<Solution.AtFrequency> surface = solve(section, Method.SURFACE, frequencies).points();
    for (int i = 0; i < frequencies.size(); i++) {
      Rlgc other = filaments.get(i).rlgc();
      assertThat(surface.get(i).rlgc().resistance().errorAgainst(other.resistance()))
          .isLessThan(2e-4);
      assertThat(surface.get(i).rlgc().inductance().errorAgainst(other.inductance()))
          .isLessThan(2e-4);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SURFACE", "FILAMENTS"})
  void atZeroHertzThePlaneHasNoResistanceAndLIsThatOfTwoThousandSpans(Method method)
      throws Exception {
    String wire = "{name: a, circle: {x: 5000, y: 0.9, radius: 0.1}}";
    for (double conductivity : new double[] {5.8e7, 10}) {
      Solution solution =
          solve(over(conductivity, 1, 0.035, wire + ", " + SPECK), method, List.of(0.0));
      // By the mean distances of a round wire and of an even strip that is 2 m wide.
      double logs = 2 * (Math.log(1.0) - 1) - (Math.log(1e-4) - 0.25) - (Math.log(2) - 1.5);
      Solution.AtFrequency point = solution.points().get(0);
      assertThat(point.rlgc().resistance().get(0, 0))
          .isCloseTo(1 / (Math.PI * 1e-8 * 5.8e7), withinPercentage(1e-6));
      assertThat(point.rlgc().inductance().get(0, 0))
          .isCloseTo(UNIT * logs, withinPercentage(100 * point.seriesError()));
      assertThat(solution.warnings()).anyMatch(warning -> warning.contains("evenly over 2 m"));
    }
  }

  @ParameterizedTest
  @CsvSource({"SURFACE, 0", "SURFACE, 10", "SURFACE, 1e4", "FILAMENTS, 0", "FILAMENTS, 10"})
  void thePlanesCellsHoldTheWholeReturn(Method method, double frequency) throws Exception {
    CurrentDistribution currents =
        FieldSolver.solve(
                Drawn.section(
                    "planes: {bottom: {thickness: 0.03}, top: {thickness: 0.01}}\nlayers: [{material: air, thickness: 0.3}]\nconductors: [%s]"
                        .formatted(TRACE)),
                SolveOptions.DEFAULT
                    .withFrequencies(List.of(frequency))
                    .withMethod(method)
                    .withCurrents(),
                Progress.NONE)
            .currents()
            .orElseThrow();
    List<Complex> density = currents.density(List.of(Complex.ONE));
    double bottom = 0;
    double top = 0;
    for (int i = 0; i < density.size(); i++) {
      CurrentDistribution.Cell cell = currents.cells().get(i);
      double current = density.get(i).re() * cell.measure();
      bottom += cell.owner().equals("bottom plane") ? current : 0;
      top += cell.owner().equals("top plane") ? current : 0;
    }
    assertThat(bottom).isCloseTo(-0.75, withinPercentage(2));
    assertThat(top).isCloseTo(-0.25, withinPercentage(2));
  }

  private static CrossSection over(
      double conductivity, double permeability, double millimetres, String conductors)
      throws Exception {
    return Drawn.section(
        """
        materials: {m: {conductivity: %s, permeability: %s}, ideal: {conductivity: 1e12}}
        planes: {bottom: {material: m, thickness: %s}}
        conductors: [%s]
        """
            .formatted(conductivity, permeability, millimetres, conductors));
  }

  private static Solution solve(CrossSection section, Method method, List<Double> frequencies) {
    return FieldSolver.solve(
        section,
        SolveOptions.DEFAULT.withFrequencies(frequencies).withMethod(method),
        Progress.NONE);
  }

  private static void assertCarson(CrossSection section, Method method, List<Double> frequencies) {
    for (Solution.AtFrequency point : solve(section, method, frequencies).points()) {
      assertImpedance(point, wire(section, IDEAL, RADIUS, point.rlgc().frequency()));
    }
  }

  private static void assertImpedance(Solution.AtFrequency point, Complex exact) {
    double frequency = point.rlgc().frequency();
    assertThat(point.seriesError()).as("the estimate at %g Hz", frequency).isLessThan(1e-3);
    assertThat(point.rlgc().resistance().get(0, 0))
        .as("R at %g Hz", frequency)
        .isCloseTo(exact.re(), withinPercentage(100 * point.seriesError()));
    assertThat(point.rlgc().inductance().get(0, 0))
        .as("L at %g Hz", frequency)
        .isCloseTo(
            exact.im() / (2 * Math.PI * frequency), withinPercentage(100 * point.seriesError()));
  }

  private static Complex wire(CrossSection section, Metal metal, double radius, double frequency) {
    Complex inside =
        metal.skinDepth(frequency) > 10 * radius
            ? new Complex(1 / (metal.conductivity() * Math.PI * radius * radius), 0)
                .plus(reactance(0.25, frequency))
            : RoundMetal.wire(List.of(new Shell(metal, radius)), frequency);
    return inside
        .plus(reactance(Math.log(2 * HEIGHT / radius), frequency))
        .plus(carson(section, 0, frequency));
  }

  /** What a slab adds to the mutual impedance of two thin wires over a perfect plane. */
  private static Complex carson(CrossSection section, double apart, double frequency) {
    Plane.Lossy plane = (Plane.Lossy) section.bottom().orElseThrow();
    double step = 0.004;
    Complex sum = Complex.ZERO;
    for (double u = -55; u < 3; u += step) {
      double k = Math.exp(u) / HEIGHT;
      Complex gamma =
          new Complex(k * k, 2 / Math.pow(plane.metal().skinDepth(frequency), 2)).sqrt();
      Complex own = gamma.times(1 / plane.metal().permeability());
      Complex air = new Complex(k, 0);
      Complex tanh = tanh(gamma.times(plane.thickness()));
      Complex seen = own.times(air.plus(own.times(tanh))).dividedBy(own.plus(air.times(tanh)));
      double weight = 2 * Math.exp(-2 * k * HEIGHT) * Math.cos(k * apart) * step;
      sum = sum.plus(air.dividedBy(air.plus(seen)).times(weight));
    }
    return sum.times(reactance(1, frequency));
  }

  private static Complex tanh(Complex z) {
    return z.re() > 20
        ? Complex.ONE
        : new Complex(Math.sinh(2 * z.re()), Math.sin(2 * z.im()))
            .times(1 / (Math.cosh(2 * z.re()) + Math.cos(2 * z.im())));
  }

  private static Complex reactance(double logs, double frequency) {
    return new Complex(0, 2 * Math.PI * frequency * UNIT * logs);
  }
}
