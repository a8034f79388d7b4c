package org.telegrapher.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.telegrapher.section.Texts.HEAD;
import static org.telegrapher.section.Texts.WIRE;
import static org.telegrapher.section.Texts.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telegrapher.section.geometry.Point;
import org.telegrapher.section.geometry.Shape;

class SectionReaderTest {
  private static final Path ROOT = Path.of("../../..");

  @Test
  void readsEveryKeyIntoSiUnits() throws SectionException {
    CrossSection section =
        parse(
            """
            format: 1
            name: Everything
            units: m
            background: oil
            materials:
              oil: {permittivity: 2.2}
              board: {permittivity: 4, loss_tangent: 0.02, model: constant, at: 100 MHz}
              brass: {conductivity: 15 MS/m}
            planes: {bottom: perfect, top: {material: brass, thickness: 0.5}}
            layers: [{material: board, thickness: 4}, {material: air, thickness: 6}]
            dielectrics:
              - {material: board, circle: {x: 0, y: 5, radius: 1}, repeat: {count: 2, pitch: 3}}
            conductors:
              - name: w
                circle: {x: 0, y: 7, radius: 1}
                insulation: {material: oil, thickness: 0.5}
                repeat: {count: 2, pitch: 4}
              - {name: s, strip: {x: 1, y: 4, width: 2}}
              - {name: g, ground: true, material: brass, rectangle: {x: 9, y: 0, width: 2, height: 10}}
            """);
    Dielectric oil = Dielectric.lossless("oil", 2.2);
    Dielectric board = new Dielectric("board", 4, 0.02, Dielectric.Model.CONSTANT, 1e8);
    Metal brass = new Metal("brass", 1.5e7);
    assertThat(section.name()).isEqualTo("Everything");
    assertThat(section.background()).isEqualTo(oil);
    assertThat(section.bottom()).contains(new Plane.Perfect());
    assertThat(section.top()).contains(new Plane.Lossy(brass, 0.5));
    assertThat(section.layers()).containsExactly(new Layer(board, 4), new Layer(Dielectric.AIR, 6));
    assertThat(section.bodies())
        .containsExactly(
            new Body(board, circle(0, 5, 1)), new Body(board, circle(3, 5, 1)),
            new Body(oil, circle(0, 7, 1.5)), new Body(oil, circle(4, 7, 1.5)));
    assertThat(section.conductors())
        .containsExactly(
            new Conductor("w1", circle(0, 7, 1), Metal.COPPER, false),
            new Conductor("w2", circle(4, 7, 1), Metal.COPPER, false),
            new Conductor("s", new Shape.Strip(new Point(1, 4), 2), Metal.COPPER, false),
            new Conductor("g", Shape.Polygon.rectangle(9, 0, 2, 10), brass, true));
  }

  @Test
  void theFilesOwnCopperAndAirAreTheDefaults() throws SectionException {
    CrossSection section =
        parse(
            HEAD
                + "materials: {Copper: {conductivity: 5e7}, air: {permittivity: 1.0006}}\n"
                + WIRE);
    assertThat(section.conductors().get(0).metal().conductivity()).isEqualTo(5e7);
    assertThat(section.background().permittivity()).isEqualTo(1.0006);
    assertThat(section.name()).isEqualTo("test");
  }

  @Test
  void aTrapezoidWhoseTopVanishesIsATriangle() throws SectionException {
    Shape shape = shape("trapezoid: {x: 0, y: 1, width: 0.3, top_width: 0.3 - 3 * 0.1, height: 2}");
    assertThat(shape.outline()).hasSize(3);
    assertThat(shape.area()).isCloseTo(0.3e-6, within(1e-20));
  }

  @Test
  void aPolygonMayRunClockwiseRepeatPointsAndCloseItself() throws SectionException {
    Shape shape = shape("polygon: {points: [[0, 1], [0, 3], [0, 3], [2, 3], [2, 1], [0, 1]]}");
    assertThat(shape.outline()).hasSize(4);
    assertThat(shape.area()).isCloseTo(4e-6, within(1e-20));
  }

  @Test
  void aRingsInsulationIsAJacket() throws SectionException {
    CrossSection section =
        parse(
            HEAD
                + WIRE
                + "  - {name: r, ring: {x: 0, y: 9 m, inner_radius: 1 m, outer_radius: 2 m}, insulation: {material: air, thickness: 1 m}}");
    assertThat(section.bodies().get(0).shape()).isEqualTo(new Shape.Ring(new Point(0, 9), 2, 3));
  }

  @Test
  void anAliasStandsForItsAnchor() throws SectionException {
    CrossSection section =
        parse(HEAD + "layers: [&core {material: air, thickness: 2}, *core]\n" + WIRE);
    assertThat(section.stackHeight()).isEqualTo(4e-3);
  }

  @Test
  void overridesReadAsInTheFileAndReachWhatDependsOnThem() throws SectionException {
    String text =
        HEAD
            + "parameters: {total: 2 * half, half: 1, k: 3}\nlayers: [{material: air, thickness: total}]\n"
            + WIRE;
    assertThat(SectionReader.parse(text, "f", Map.of("half", "k + 1")).stackHeight())
        .isCloseTo(8e-3, within(1e-17));
    assertThat(SectionReader.parse(text, "f", Map.of("half", "5mil")).stackHeight())
        .isCloseTo(254e-6, within(1e-18));
    assertThatThrownBy(() -> SectionReader.parse(text, "f", Map.of("hlaf", "1")))
        .hasMessage("f:3: Cannot set 'hlaf': the file has no such parameter. Did you mean 'half'?");
    assertThatThrownBy(() -> SectionReader.parse(text, "f", Map.of("half", "1,500")))
        .hasMessageContainingAll("f:3:", "set to '1,500'", "decimal point");
  }

  @Test
  void everyExampleReadsAndLiesInAProject() throws IOException, SectionException {
    List<Path> examples;
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      examples = files.filter(file -> file.toString().endsWith(".xsec")).toList();
    }
    assertThat(examples).hasSizeGreaterThanOrEqualTo(10);
    for (Path example : examples) {
      assertThat(SectionReader.read(example, Map.of()).signals()).isNotEmpty();
      assertThat(example.resolveSibling("telegrapher.project")).content().startsWith("format: 1");
    }
  }

  @Test
  void theManualsExamplesRead() throws IOException, SectionException {
    List<String> examples =
        Pattern.compile("```yaml\\R(format:.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("docs/reference/file-format.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(parse(example).signals()).isNotEmpty();
    }
  }

  private static Shape circle(double x, double y, double radius) {
    return new Shape.Circle(new Point(x, y), radius);
  }

  private static Shape shape(String entry) throws SectionException {
    return parse(HEAD + "planes: {bottom: perfect}\nconductors: [{name: a, " + entry + "}]")
        .conductors()
        .get(0)
        .shape();
  }
}
