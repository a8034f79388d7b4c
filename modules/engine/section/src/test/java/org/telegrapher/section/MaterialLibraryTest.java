package org.telegrapher.section;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.section.Texts.HEAD;
import static org.telegrapher.section.Texts.WIRE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialLibraryTest {
  private static final String SECTION = HEAD + "background: FR4\n" + WIRE;
  private static final String OWN = "format: 1\nmaterials:\n  fr4: {permittivity: 4.1}\n";

  @TempDir Path project;
  private Path library;
  private Path file;

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(project.resolve("telegrapher.project"), "format: 1\n");
    library = project.resolve("materials.yaml");
    file = Files.createDirectories(project.resolve("a/b")).resolve("wire.xsec");
    Files.writeString(file, SECTION);
  }

  @Test
  void everyBuiltInMaterialHasASourceAndIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../../../docs/reference/materials.md"));
    assertThat(MaterialLibrary.builtIn().materials())
        .allSatisfy(
            material -> {
              assertThat(material.source()).isNotBlank();
              assertThat(manual).contains("`" + material.name() + "`");
            });
  }

  @Test
  void theFileWinsOverTheProjectAndThatOverTheBuiltIn() throws IOException, SectionException {
    assertThat(permittivity()).isEqualTo(4.5);
    Files.writeString(library, "format: 1\nmaterials:\n");
    assertThat(permittivity()).isEqualTo(4.5);
    Files.writeString(library, OWN.replace("\n", "\r\n"), UTF_16);
    assertThat(permittivity()).isEqualTo(4.1);
    assertThat(SectionReader.parse(SECTION, "wire.xsec", Map.of(), MaterialLibrary.of(file)))
        .isEqualTo(SectionReader.read(file, Map.of()));
    Files.writeString(file, SECTION + "materials: {Fr4: {permittivity: 3}}");
    assertThat(permittivity()).isEqualTo(3);
  }

  @Test
  void onlyTheNearestProjectCounts() throws IOException, SectionException {
    Files.writeString(library, OWN);
    Files.writeString(project.resolve("a/telegrapher.project"), "format: 1\n");
    assertThat(MaterialLibrary.fileFor(file)).contains(project.resolve("a/materials.yaml"));
    assertThat(permittivity()).isEqualTo(4.5);
  }

  @Test
  void aLibraryThatCannotBeUsedIsNeverPassedOver() throws IOException {
    Files.writeString(library, OWN.replace("4.1", "0.4"));
    assertThatThrownBy(this::permittivity).hasMessageStartingWith(library + ":3: permittivity");
    Files.writeString(library, OWN.replace("format: 1", "format: 2"));
    assertThatThrownBy(this::permittivity).hasMessageContaining("newer Telegrapher");
    Files.writeString(library, "");
    assertThatThrownBy(this::permittivity).hasMessageContaining("is empty");
    Files.move(library, project.resolve("materials.yml"));
    assertThatThrownBy(this::permittivity).hasMessageContainingAll("materials.yml:1", "Rename");
    Files.createDirectory(library);
    assertThatThrownBy(this::permittivity).hasMessageContaining("cannot be read");
  }

  private double permittivity() throws IOException, SectionException {
    return SectionReader.read(file, Map.of()).background().permittivity();
  }
}
