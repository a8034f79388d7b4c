package org.telegrapher.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.Dielectric;
import org.telegrapher.section.Metal;
import org.telegrapher.section.Quantities;

/** Physical laws over one sweep of an unequal, rough pair on a wideband laminate. */
class SweepTest {
  private static final String PAIR =
      """
      format: 1
      units: um
      materials: {fr4: {permittivity: 4.2, loss_tangent: 0.02}}
      planes: {bottom: {material: copper, thickness: 18, roughness: {model: hammerstad, rms: 1}}}
      layers: [{material: fr4, thickness: 100}]
      conductors:
        - {name: p, rectangle: {x: 0, y: 100, width: 150, height: 35}, roughness: {bottom: {model: huray, radius: 0.5, surface_ratio: 1}}}
        - {name: n, circle: {x: 200, y: 150, radius: 40}}
      """;
  private static final int PER_DECADE = 20;
  private static final List<Double> BAND =
      Quantities.frequencies("100Hz:1THz:" + (10 * PER_DECADE + 1) + ":log");
  private static Solution swept;

  @BeforeAll
  static void sweep() {
    swept = solve(PAIR, BAND);
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 95, 151})
  void aPointMatchesItsOwnSolve(int index) {
    Solution.AtFrequency point = swept.points().get(index);
    Rlgc alone = solve(PAIR, List.of(BAND.get(index))).points().get(0).rlgc();
    assertThat(point.rlgc().resistance().errorAgainst(alone.resistance()))
        .isLessThan(point.seriesError());
    assertThat(point.rlgc().inductance().errorAgainst(alone.inductance()))
        .isLessThan(point.seriesError());
    assertThat(point.rlgc().conductance().errorAgainst(alone.conductance()))
        .isLessThan(point.shuntError());
    assertThat(point.rlgc().capacitance().errorAgainst(alone.capacitance()))
        .isLessThan(point.shuntError());
  }

  @Test
  void everyMatrixIsSymmetricAndPassive() {
    for (Solution.AtFrequency point : swept.points()) {
      assertThat(Math.max(point.seriesError(), point.shuntError())).isLessThanOrEqualTo(1e-3);
      for (Matrix matrix :
          List.of(
              point.rlgc().resistance(),
              point.rlgc().inductance(),
              point.rlgc().conductance(),
              point.rlgc().capacitance())) {
        assertThat(matrix.get(0, 1)).isEqualTo(matrix.get(1, 0));
        assertThat(matrix.get(0, 0)).isPositive();
        assertThat(matrix.get(0, 0) * matrix.get(1, 1))
            .isGreaterThan(matrix.get(0, 1) * matrix.get(1, 0));
      }
    }
  }

  @Test
  void lossesRiseAndStorageFallsWithoutASingleStepBack() {
    assertThat(entries(Rlgc::resistance)).isSorted();
    assertThat(entries(Rlgc::conductance)).isSorted();
    assertThat(entries(rlgc -> rlgc.inductance().times(-1))).isSorted();
    assertThat(entries(rlgc -> rlgc.capacitance().times(-1))).isSorted();
  }

  @Test
  void bothImpedanceAndAdmittanceMeetKramersKronig() {
    assertCausal(entries(Rlgc::resistance), entries(Rlgc::inductance));
    assertCausal(entries(Rlgc::conductance), entries(Rlgc::capacitance));
  }

  @Test
  void theQuasiStaticLimitIsNamedOnlyWhereItIsPassed() {
    assertThat(swept.warnings())
        .filteredOn(warning -> warning.contains("wavelength"))
        .singleElement()
        .asString()
        .startsWith("Above about 42 GHz");
    assertThat(solve(PAIR, List.of(1e3, 1e9)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", permittivity_in_plane: 4"})
  void aLossTangentThatGrowsIsFollowedOverTheWholeSweep(String anisotropy) throws Exception {
    String text =
        """
        materials: {d: {permittivity: 3.5, loss_tangent: 0.003, at: 10GHz, loss_exponent: 0.2%s}}
        planes: {bottom: perfect, top: perfect}
        layers: [{material: d, thickness: 1}]
        conductors: [{name: a, strip: {x: 0, y: 0.5, width: 0.5}}]
        """
            .formatted(anisotropy);
    Dielectric material = Drawn.section(text).layers().get(0).material();
    for (Solution.AtFrequency point :
        Drawn.solved(text, 1e-3, Quantities.frequencies("1kHz:50GHz:40:log")).points()) {
      Rlgc line = point.rlgc();
      Complex permittivity = material.permittivityAt(line.frequency());
      double susceptance = 2 * Math.PI * line.frequency() * line.capacitance().get(0, 0);
      assertThat(point.shuntError()).isLessThan(1e-3);
      assertThat(line.conductance().get(0, 0) / susceptance)
          .isCloseTo(-permittivity.im() / permittivity.re(), withinPercentage(0.1));
    }
  }

  @Test
  void aRoughFaceCountsByTheCurrentThatItCarries() {
    String smooth =
        "format: 1\nunits: um\nplanes: {bottom: perfect}\nconductors: [{name: p, rectangle: {x: 0, y: 50, width: 300, height: 35}%s}]";
    String texture = "{model: hammerstad, rms: 1}";
    ToDoubleFunction<String> resistance =
        key ->
            solve(smooth.replace("%s", key), List.of(2e10))
                .points()
                .get(0)
                .rlgc()
                .resistance()
                .get(0, 0);
    double plain = resistance.applyAsDouble("");
    double[] rises =
        Stream.of("bottom", "sides", "top")
            .mapToDouble(
                face ->
                    resistance.applyAsDouble(", roughness: {" + face + ": " + texture + "}") / plain
                        - 1)
            .toArray();
    double classic =
        2 / Math.PI * Math.atan(1.4 * Math.pow(1e-6 / Metal.COPPER.skinDepth(2e10), 2));
    assertThat(rises[0]).isGreaterThan(3 * rises[2]);
    assertThat(Arrays.stream(rises).sum()).isCloseTo(classic, withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"perfect", "{material: copper, thickness: 18}"})
  void thePlaneCarriesTheWholeReturn(String plane) {
    String text =
        "format: 1\nunits: um\nplanes: {bottom: "
            + plane
            + "}\nconductors: [{name: p, rectangle: {x: 0, y: 100, width: 150, height: 35}, repeat: {count: 2, pitch: 900}}]";
    for (double frequency : new double[] {1e5, 1e11}) {
      CurrentDistribution currents =
          FieldSolver.solve(
                  RandomSections.parse(text),
                  SolveOptions.DEFAULT.withFrequencies(List.of(frequency)).withCurrents(),
                  Progress.NONE)
              .currents()
              .orElseThrow();
      List<Complex> density = currents.density(List.of(new Complex(0, 1), Complex.ONE));
      Map<String, Complex> totals = new HashMap<>();
      for (int i = 0; i < density.size(); i++) {
        totals.merge(
            currents.cells().get(i).owner(),
            density.get(i).times(currents.cells().get(i).measure()),
            Complex::plus);
      }
      // The densities are values at the cells' middles, so their sums are only those of a midpoint
      // rule.
      assertThat(totals.get("p2").minus(Complex.ONE).abs()).isLessThan(0.05);
      assertThat(totals.get("bottom plane").plus(new Complex(1, 1)).abs()).isLessThan(0.07);
    }
  }

  /**
   * L(ω₁) − L(ω₂) = (2 / π) ∫ R(x) [1 / (x² − ω₁²) − 1 / (x² − ω₂²)] dx, on nodes that straddle
   * both poles.
   */
  private static void assertCausal(double[] loss, double[] storage) {
    int low = 3 * PER_DECADE;
    int high = 7 * PER_DECADE;
    double sum = 0;
    for (int i = 1; i < loss.length; i += 2) {
      double x = BAND.get(i);
      // A constant adds nothing, and without it the band needs no lower tail.
      sum +=
          (loss[i] - loss[0])
              * x
              * (1 / (x * x - Math.pow(BAND.get(low), 2))
                  - 1 / (x * x - Math.pow(BAND.get(high), 2)));
    }
    double foretold = sum * 2 * Math.log(10) / PER_DECADE / (Math.PI * Math.PI);
    assertThat(storage[low] - storage[high]).isCloseTo(foretold, withinPercentage(0.2));
  }

  private static double[] entries(Function<Rlgc, Matrix> matrix) {
    return swept.points().stream()
        .mapToDouble(point -> matrix.apply(point.rlgc()).get(0, 0))
        .toArray();
  }

  private static Solution solve(String text, List<Double> frequencies) {
    return FieldSolver.solve(
        RandomSections.parse(text),
        SolveOptions.DEFAULT.withFrequencies(frequencies),
        Progress.NONE);
  }
}
