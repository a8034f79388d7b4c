package org.telegrapher.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.fields.internal.skeleton.Shortcuts;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.Matrix;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.CrossSection;

/** Each fast path against the plain one: one dense matrix in which every block is integrated. */
class ShortcutsTest {
  private static final int WHOLE = Integer.MAX_VALUE;
  private static final Shortcuts SHARED = new Shortcuts(true, WHOLE, WHOLE);
  private static final Shortcuts DIVIDED = new Shortcuts(false, 0, 40);

  /** A fiftieth of the tolerance is what the estimate sets aside for all but the mesh. */
  private static final double ALLOWANCE = 2e-5;

  private static final String BUS =
      """
      format: 1
      units: um
      materials: {core: {permittivity: 4.2, loss_tangent: 0.02}, prepreg: {permittivity: 3.3}}
      planes: %s
      layers: [{material: core, thickness: 100}, {material: prepreg, thickness: 120}]
      conductors:
        - {name: d, trapezoid: {x: 0, y: 100, width: 150, top_width: 130, height: 35}, repeat: {count: %d, pitch: 300}}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "coupled-microstrip",
        "masked-pair",
        "ribbon-cable",
        "stripline-thin",
        "three-strips",
        "twinax",
        "two-bars"
      })
  void referenceCasesAgreeFromDirectCurrentToDeepSkinEffect(String name) throws Exception {
    assertAgree(ReferenceCase.named(name).section(), List.of(0.0, 1e8), SHARED, DIVIDED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9})
  void shapesThatTouchAndOverlapAgree(int seed) {
    assertAgree(RandomSections.parse(RandomSections.text(seed, 1, 0)), List.of(), SHARED, DIVIDED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{bottom: perfect}", "{bottom: perfect, top: perfect}"})
  void aBusThatIsDividedByDefaultAgrees(String planes) {
    assertAgree(RandomSections.parse(BUS.formatted(planes, 32)), List.of(), Shortcuts.ALL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{bottom: perfect}", "{bottom: {material: copper, thickness: 18}}"})
  void theCurrentsOfABusAgree(String planes) {
    assertAgree(
        RandomSections.parse(BUS.formatted(planes, 6)), List.of(1e8), new Shortcuts(true, 0, 100));
  }

  @Test
  void floatingAndPlatedMetalInOpenSpaceAgrees() {
    CrossSection section =
        RandomSections.parse(
            """
            format: 1
            units: mm
            materials: {pe: {permittivity: 2.3, loss_tangent: 0.001}}
            conductors:
              - {name: a, circle: {x: 0, y: 0, radius: 0.2}, insulation: {material: pe, thickness: 0.2}, repeat: {count: 3, pitch: 1}}
              - {name: b, circle: {x: 0, y: 1, radius: 0.2}, floating: true, repeat: {count: 2, pitch: 1}}
              - {name: g, rectangle: {x: 1, y: -1, width: 3, height: 0.2}, ground: true, plating: [{material: nickel, thickness: 0.01}]}
            """);
    assertAgree(section, List.of(1e5), SHARED, DIVIDED);
  }

  /**
   * The estimate takes the transposed equations too. Dividing cuts long panels, so here the plain
   * solve cuts them as well.
   */
  @ParameterizedTest
  @ValueSource(strings = {"bus-16", "delbare", "masked-pair", "twinax"})
  void theErrorEstimateIsThatOfTheWholeMatrix(String name) throws Exception {
    CrossSection section = ReferenceCase.named(name).section();
    assertThat(solve(section, List.of(), DIVIDED).errorEstimate())
        .isCloseTo(
            solve(section, List.of(), new Shortcuts(false, 0, WHOLE)).errorEstimate(),
            withinPercentage(25));
  }

  @Test
  void theWeakestCouplingOfABusKeepsItsDigits() {
    CrossSection bus = RandomSections.parse(BUS.formatted("{bottom: perfect}", 32));
    assertThat(solve(bus, List.of(), Shortcuts.ALL).capacitance().get(0, 31))
        .isCloseTo(solve(bus, List.of(), SHARED).capacitance().get(0, 31), withinPercentage(0.1));
  }

  @Test
  void everyDigitIsTheSameOnOneThreadAsOnMany() throws Exception {
    CrossSection bus = RandomSections.parse(BUS.formatted("{bottom: perfect}", 6));
    Callable<Solution> job = () -> solve(bus, List.of(1e8), new Shortcuts(true, 0, 60));
    ForkJoinPool one = new ForkJoinPool(1);
    try {
      assertThat(one.submit(job).get().points()).isEqualTo(job.call().points());
    } finally {
      one.shutdown();
    }
  }

  private static void assertAgree(
      CrossSection section, List<Double> frequencies, Shortcuts... paths) {
    Solution plain = solve(section, frequencies, Shortcuts.NONE);
    for (Shortcuts path : paths) {
      Solution fast = solve(section, frequencies, path);
      assertClose(fast.capacitance(), plain.capacitance(), path);
      assertClose(fast.externalInductance(), plain.externalInductance(), path);
      for (int i = 0; i < frequencies.size(); i++) {
        Rlgc expected = plain.points().get(i).rlgc();
        Rlgc found = fast.points().get(i).rlgc();
        assertClose(found.resistance(), expected.resistance(), path);
        assertClose(found.inductance(), expected.inductance(), path);
        assertClose(found.conductance(), expected.conductance(), path);
      }
    }
  }

  private static void assertClose(Matrix fast, Matrix plain, Shortcuts path) {
    assertThat(fast.errorAgainst(plain)).as("%s", path).isLessThan(ALLOWANCE);
  }

  private static Solution solve(
      CrossSection section, List<Double> frequencies, Shortcuts shortcuts) {
    return FieldSolver.solve(
        section,
        SolveOptions.DEFAULT.withFrequencies(frequencies),
        FieldSolver.Use.MATRICES,
        shortcuts,
        Progress.NONE);
  }
}
