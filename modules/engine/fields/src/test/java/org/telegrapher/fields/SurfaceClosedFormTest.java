package org.telegrapher.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.fields.RoundMetal.Shell;
import org.telegrapher.fields.internal.filament.CellLayout;
import org.telegrapher.numerics.Complex;
import org.telegrapher.numerics.Constants;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.Conductor;
import org.telegrapher.section.CrossSection;
import org.telegrapher.section.Dielectric;
import org.telegrapher.section.Face;
import org.telegrapher.section.LengthUnit;
import org.telegrapher.section.Metal;
import org.telegrapher.section.Plane;
import org.telegrapher.section.Quantities;
import org.telegrapher.section.Roughness;
import org.telegrapher.section.geometry.Curve;
import org.telegrapher.section.geometry.Point;
import org.telegrapher.section.geometry.Shape;

/** Each exact impedance must lie within the surface method's own estimate. */
class SurfaceClosedFormTest {
  private static final double UNIT = Constants.MU_0 / (2 * Math.PI);
  private static final Point ORIGIN = new Point(0, 0);
  private static final Metal STEEL = new Metal("steel", 6e6, 300);
  private static final Metal NICKEL = new Metal("nickel", 1.4e7, 100);
  private static final Metal GOLD = new Metal("gold", 4.1e7);
  private static final double CORE = 0.45e-3;
  private static final List<Double> BAND = Quantities.frequencies("1Hz:100GHz:56:log");

  static Stream<List<Shell>> wires() {
    return Stream.of(
        List.of(new Shell(Metal.COPPER, CORE)),
        List.of(new Shell(STEEL, CORE)),
        List.of(new Shell(STEEL, 0.4e-3), new Shell(Metal.COPPER, CORE)),
        List.of(
            new Shell(Metal.COPPER, CORE - 4.05e-6),
            new Shell(NICKEL, CORE - 0.05e-6),
            new Shell(GOLD, CORE)));
  }

  @ParameterizedTest
  @MethodSource("wires")
  void coaxFromOneHertzToAHundredGigahertz(List<Shell> shells) {
    assertExact(
        coax(wire(shells, ORIGIN, Map.of())),
        BAND,
        frequency -> RoundMetal.wire(shells, frequency).plus(restOfCoax(frequency)));
  }

  @Test
  void aLoneWireFarAboveAPlane() {
    List<Shell> shells = List.of(new Shell(Metal.COPPER, CORE));
    assertExact(
        section(new Plane.Perfect(), wire(shells, new Point(0, 1), Map.of())),
        BAND,
        frequency ->
            RoundMetal.wire(shells, frequency)
                .plus(reactance(UNIT * Math.log(2 / CORE), frequency)));
  }

  static Stream<Roughness> textures() {
    return Stream.of(new Roughness.Hammerstad(1e-6), new Roughness.Huray(0.5e-6, 1.2));
  }

  @ParameterizedTest
  @MethodSource("textures")
  void roughnessAddsItsSurfaceImpedance(Roughness roughness) {
    List<Shell> shells = List.of(new Shell(Metal.COPPER, CORE));
    Map<Face, Roughness> faces =
        Map.of(Face.TOP, roughness, Face.SIDES, roughness, Face.BOTTOM, roughness);
    assertExact(
        coax(wire(shells, ORIGIN, faces)),
        BAND,
        frequency -> {
          double skinDepth = Metal.COPPER.skinDepth(frequency);
          Complex added =
              roughness
                  .excess(skinDepth)
                  .times(new Complex(1, 1))
                  .times(1 / (5.8e7 * skinDepth * 2 * Math.PI * CORE));
          return RoundMetal.wire(shells, frequency).plus(added).plus(restOfCoax(frequency));
        });
  }

  /** Each face takes its share of a round core, whose current is uniform to within δ/r = 0.05%. */
  @ParameterizedTest
  @CsvSource({"top, 0.25", "sides, 0.5", "bottom, 0.25"})
  void aRoundedCornerIsRoughAsFarAsItsFaceReaches(String face, double share) throws Exception {
    String text =
        """
        conductors:
          - {name: a, rectangle: {x: 0, y: -0.45, width: 0.9, height: 0.9, corner_radius: 0.449999}, roughness: {%s: {model: hammerstad, rms: 1 um}}}
          - {name: g, ground: true, ring: {x: 0, y: 0, inner_radius: 1.5, outer_radius: 1.51}}
        """;
    double frequency = 1e11;
    double skinDepth = Metal.COPPER.skinDepth(frequency);
    Complex added =
        new Roughness.Hammerstad(1e-6)
            .excess(skinDepth)
            .times(new Complex(1, 1))
            .times(share / (5.8e7 * skinDepth * 2 * Math.PI * CORE));
    Complex smooth =
        RoundMetal.wire(List.of(new Shell(Metal.COPPER, CORE)), frequency)
            .plus(restOfCoax(frequency));
    Solution solution = Drawn.solved(text.formatted(face), 1e-3, List.of(frequency));
    assertThat(solution.points().get(0).rlgc().resistance().get(0, 0))
        .isCloseTo(smooth.plus(added).re(), withinPercentage(0.1));
  }

  @Test
  void aDirectCurrentHasTheSamePhaseEverywhere() {
    CurrentDistribution currents =
        FieldSolver.solve(
                coax(wire(List.of(new Shell(Metal.COPPER, CORE)), ORIGIN, Map.of())),
                SolveOptions.DEFAULT.withFrequencies(List.of(0.0)).withCurrents(),
                Progress.NONE)
            .currents()
            .orElseThrow();
    assertThat(currents.density(List.of(new Complex(3, 4))))
        .isNotEmpty()
        .allSatisfy(
            density ->
                assertThat(Math.abs(4 * density.re() - 3 * density.im()))
                    .isLessThanOrEqualTo(1e-9 * density.abs()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3e5, 1e11})
  void theCurrentInAWireHasTheBesselProfile(double frequency) {
    Shell wire = new Shell(Metal.COPPER, CORE);
    CurrentDistribution currents =
        FieldSolver.solve(
                coax(wire(List.of(wire), ORIGIN, Map.of())),
                SolveOptions.DEFAULT.withFrequencies(List.of(frequency)).withCurrents(),
                Progress.NONE)
            .currents()
            .orElseThrow();
    List<Complex> density = currents.density(List.of(Complex.ONE));
    List<CurrentDistribution.Face> faces =
        currents.faces().stream()
            .filter(face -> currents.cells().get(face.cell()).owner().equals("wire"))
            .toList();
    assertThat(faces).isNotEmpty();
    for (CurrentDistribution.Face face : faces) {
      double depth =
          new Curve.Segment(face.from(), face.to())
              .distanceTo(CellLayout.centroid(currents.cells().get(face.cell())));
      Complex exact = RoundMetal.density(wire, CORE - depth, Math.max(frequency, 1e-3));
      assertThat(density.get(face.cell()).minus(exact).abs()).isLessThan(0.01 * exact.abs());
    }
  }

  private static Complex restOfCoax(double frequency) {
    return RoundMetal.tube(Metal.COPPER, 1.5e-3, 1.51e-3, frequency)
        .plus(reactance(UNIT * Math.log(1.5e-3 / CORE), frequency));
  }

  private static Complex reactance(double inductance, double frequency) {
    return new Complex(0, 2 * Math.PI * frequency * inductance);
  }

  private static Conductor wire(List<Shell> shells, Point centre, Map<Face, Roughness> roughness) {
    List<Conductor.Inlay> inward = new ArrayList<>();
    shells.forEach(
        shell ->
            inward.add(
                0, new Conductor.Inlay(new Shape.Circle(centre, shell.radius()), shell.metal())));
    return new Conductor(
        "wire",
        inward.get(0).shape(),
        inward.get(0).metal(),
        Conductor.Role.SIGNAL,
        inward.subList(1, inward.size()),
        roughness);
  }

  private static CrossSection coax(Conductor core) {
    return section(
        null,
        core,
        new Conductor("shield", new Shape.Ring(ORIGIN, 1.5e-3, 1.51e-3), Metal.COPPER, true));
  }

  private static CrossSection section(Plane bottom, Conductor... conductors) {
    return new CrossSection(
        "test",
        LengthUnit.METRE,
        Dielectric.AIR,
        Optional.ofNullable(bottom),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(conductors));
  }

  private static Solution solve(CrossSection section, List<Double> frequencies) {
    return FieldSolver.solve(
        section, SolveOptions.DEFAULT.withFrequencies(frequencies), Progress.NONE);
  }

  private static void assertExact(
      CrossSection section, List<Double> frequencies, DoubleFunction<Complex> exact) {
    for (Solution.AtFrequency point : solve(section, frequencies).points()) {
      double frequency = point.rlgc().frequency();
      Complex impedance = exact.apply(frequency);
      assertThat(point.seriesError())
          .as("the estimate at %g Hz", frequency)
          .isLessThanOrEqualTo(1e-3);
      assertThat(point.rlgc().resistance().get(0, 0))
          .as("R at %g Hz", frequency)
          .isCloseTo(impedance.re(), withinPercentage(100 * point.seriesError()));
      assertThat(point.rlgc().inductance().get(0, 0))
          .as("L at %g Hz", frequency)
          .isCloseTo(
              impedance.im() / (2 * Math.PI * frequency),
              withinPercentage(100 * point.seriesError()));
    }
  }
}
