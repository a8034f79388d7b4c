package org.telegrapher.studies;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.telegrapher.measurement.MeasurementException;
import org.telegrapher.measurement.Setting;
import org.telegrapher.measurement.Setup;
import org.telegrapher.measurement.SetupFile;
import org.telegrapher.numerics.Internal;
import org.telegrapher.section.SectionException;

/** Finds the files that a study or a measurement names. */
@Internal
public final class NamedFiles {
  private NamedFiles() {}

  /** None for any other kind of file, or one that is refused. A pipe is left unread. */
  public static List<Path> in(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try {
      Setup setup = SetupFile.read(file);
      return Stream.concat(setup.inputs().stream(), setup.file(Setting.SECTION).stream()).toList();
    } catch (MeasurementException notAMeasurement) {
      return inStudy(file);
    }
  }

  private static List<Path> inStudy(Path file) {
    try {
      Study study = StudyFile.read(file).study();
      return Stream.of(StudyKey.SECTION, StudyKey.MEASUREMENT)
          .flatMap(key -> study.get(key).stream())
          .map(name -> file.resolveSibling(name.replace('\\', '/')))
          .toList();
    } catch (SectionException | InvalidPathException notAStudy) {
      return List.of();
    }
  }
}
