package org.telegrapher.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.numerics.Constants;
import org.telegrapher.section.Quantities;

/** The surface method at and near 0 Hz, where eddies are slow and magnetic metal is transparent. */
class DirectCurrentTest {
  private static final double UNIT = Constants.MU_0 / (2 * Math.PI);

  /** Of a copper wire with a radius of 1 mm. */
  private static final double WIRE = 1 / (5.8e7 * Math.PI * 1e-6);

  @Test
  void manyGroundsShareTheReturnEqually() throws Exception {
    int count = 20;
    Solution.AtFrequency point =
        atZero(
            """
            conductors:
              - {name: a, circle: {x: -3, y: 0, radius: 1}}
              - {name: g, ground: true, circle: {x: 0, y: 0, radius: 1}, repeat: {count: 20, pitch: 100}}
            """,
            1e-3);
    double exact = 0.25;
    for (int i = 0; i < count; i++) {
      exact += 2 * Math.log(3 + 100.0 * i) / count;
      for (int j = 0; j < count; j++) {
        exact -= (i == j ? -0.25 : Math.log(100.0 * Math.abs(i - j))) / (count * count);
      }
    }
    assertResistance(point, WIRE * (1 + 1.0 / count));
    assertInductance(point, UNIT * exact);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6})
  void aFerriteSleeveDoesNotKeepTheReturnFromAGround(double tolerance) throws Exception {
    Solution.AtFrequency point =
        atZero(
            """
            materials: {ferrite: {conductivity: 1, permeability: 2000}}
            conductors:
              - {name: a, circle: {x: 0, y: 0, radius: 1}}
              - {name: near, ground: true, circle: {x: 0, y: 3, radius: 1}}
              - {name: far, ground: true, circle: {x: 4000, y: 0, radius: 1}}
              - {name: f, floating: true, material: ferrite, ring: {x: 4000, y: 0, inner_radius: 2, outer_radius: 3}}
            """,
            tolerance);
    double inAir = 0.375 + Math.log(3) + Math.log(4000) - Math.log(Math.hypot(4000, 3)) / 2;
    assertResistance(point, 1.5 * WIRE);
    assertInductance(point, UNIT * (inAir + 1999 * Math.log(1.5) / 4));
  }

  @Test
  void aStripInAFerriteSleeveTakesTheWholeReturn() throws Exception {
    Solution.AtFrequency point =
        atZero(
            """
            materials: {ferrite: {conductivity: 1, permeability: 2000}}
            conductors:
              - {name: a, circle: {x: 0, y: 0, radius: 1}}
              - {name: near, ground: true, circle: {x: 0, y: 3, radius: 1}}
              - {name: far, ground: true, strip: {x: 4000, y: 0, width: 0.04}}
              - {name: f, floating: true, material: ferrite, ring: {x: 4000, y: 0, inner_radius: 2, outer_radius: 3}}
            """,
            1e-3);
    // The strip acts as a hollow wire with a radius of a quarter of its width.
    double inAir = 0.25 + Math.log(4000) + Math.log(4000 / 0.01);
    assertResistance(point, WIRE);
    assertInductance(point, UNIT * (inAir + 1999 * Math.log(1.5)));
  }

  @Test
  void aGroundStripLeavesALossyPlaneNoCurrent() throws Exception {
    Solution.AtFrequency point =
        atZero(
            """
            planes: {bottom: {thickness: 0.035}}
            conductors:
              - {name: a, circle: {x: 0, y: 2, radius: 1}}
              - {name: g, ground: true, strip: {x: 3, y: 2, width: 0.004}}
            """,
            1e-3);
    assertResistance(point, WIRE);
    assertInductance(point, UNIT * (0.25 + Math.log(3) + Math.log(3 / 0.001)));
  }

  @Test
  void groundsBetweenFerritePlanesShareTheReturnByConductance() throws Exception {
    String text =
        """
        materials: {ferrite: {conductivity: 1, permeability: 3000}}
        planes: {bottom: {material: ferrite, thickness: 10}, top: {material: ferrite, thickness: 10}}
        layers: [{material: air, thickness: 3}]
        conductors:
          - {name: a, circle: {x: 0, y: 1.5, radius: 1}}
          - {name: g, ground: %s, circle: {x: 3, y: 1.5, radius: 1}, repeat: {count: 2, pitch: 300}}
        """;
    // Drawn as signals, the grounds form no loop, and their shares can be imposed.
    Rlgc apart = atZero(text.formatted(false), 5e-3).rlgc();
    double share = 1 / (2 + WIRE / apart.resistance().get(0, 1));
    double[] currents = {1, -share, -share};
    double expected = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        expected += currents[i] * apart.inductance().get(i, j) * currents[j];
      }
    }
    assertInductance(atZero(text.formatted(true), 5e-3), expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4})
  void roughnessKeepsItsWholeInductance(double tolerance) throws Exception {
    Solution.AtFrequency point =
        atZero(
            """
            planes: {bottom: perfect}
            conductors:
              - {name: a, circle: {x: 0, y: 1, radius: 0.005}, roughness: {model: huray, radius: 0.001, surface_ratio: 2}}
            """,
            tolerance);
    // The spheres act as a gap of 1.5 · surface_ratio · radius.
    assertInductance(point, UNIT * (Math.log(2 / 0.005) + 0.25 + 0.003 / 0.005));
  }

  static List<String> magneticCircuits() {
    String core =
        "shapes: [{rectangle: {x: 0, y: 1, width: 4, height: 1}}, {rectangle: {x: 0, y: -2, width: 4, height: 1}}, {rectangle: {x: 1.5, y: -1, width: 1, height: 2}}, {rectangle: {x: -1.5, y: -1, width: 1, height: 2}}]";
    String rods =
        "shapes: [{circle: {x: -1.001, y: 1.001, radius: 1}}, {circle: {x: 1.001, y: 1.001, radius: 1}}, {circle: {x: -1.001, y: -1.001, radius: 1}}, {circle: {x: 1.001, y: -1.001, radius: 1}}]";
    return List.of(core, rods);
  }

  @ParameterizedTest
  @MethodSource("magneticCircuits")
  void magneticCornersAndGapsAreWithinTheEstimate(String shape) throws Exception {
    String text =
        """
        materials: {steel: {conductivity: 5e6, permeability: 3000}}
        conductors:
          - {name: a, circle: {x: 0, y: 0, radius: 0.2}}
          - {name: g, ground: true, circle: {x: 10, y: 0, radius: 0.2}}
          - {name: f, floating: true, material: steel, %s}
        """
            .formatted(shape);
    assertInductance(atZero(text, 1e-3), atZero(text, 3e-5).rlgc().inductance().get(0, 0));
  }

  @Test
  void aMagneticChannelOnAMagneticPlaneClosesTheCircuit() throws Exception {
    String text =
        """
        materials: {alloy: {conductivity: 2e6, permeability: %s}}
        planes: {bottom: {material: alloy, thickness: 1}}
        conductors:
          - {name: a, circle: {x: 0, y: 2, radius: 0.5}}
          - {name: g, ground: true, material: alloy, polygon: {points: [[3, 0], [3, 4], [-3, 4], [-3, 0], [-2, 0], [-2, 3], [2, 3], [2, 0]]}}
        """;
    // With no gap in the flux's path, nearly all of L is in proportion to the permeability.
    assertThat(atZero(text.formatted("1e5"), 0.003).rlgc().inductance().get(0, 0))
        .isCloseTo(
            5 * atZero(text.formatted("2e4"), 0.003).rlgc().inductance().get(0, 0),
            withinPercentage(0.3));
  }

  @Test
  void aSweepOfAStripBesideATraceMeetsItsToleranceAtEveryPoint() throws Exception {
    Solution solution =
        Drawn.solved(
            """
            planes: {bottom: perfect}
            conductors:
              - {name: a, strip: {x: 0, y: 0.2, width: 0.3}}
              - {name: b, rectangle: {x: 3, y: 0.2, width: 0.3, height: 0.03}}
            """,
            1e-3,
            Quantities.frequencies("1Hz:1GHz:600:log"));
    assertThat(solution.points()).allMatch(point -> point.seriesError() <= 1e-3);
  }

  private static Solution.AtFrequency atZero(String text, double tolerance) throws Exception {
    Solution.AtFrequency point = Drawn.solved(text, tolerance, List.of(0.0)).points().get(0);
    assertThat(point.seriesError()).isLessThanOrEqualTo(tolerance);
    return point;
  }

  private static void assertResistance(Solution.AtFrequency point, double exact) {
    assertThat(point.rlgc().resistance().get(0, 0)).isCloseTo(exact, withinPercentage(1e-8));
  }

  private static void assertInductance(Solution.AtFrequency point, double exact) {
    assertThat(point.rlgc().inductance().get(0, 0))
        .isCloseTo(exact, withinPercentage(100 * point.seriesError()));
  }
}
