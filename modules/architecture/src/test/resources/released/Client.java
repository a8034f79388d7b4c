package client;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.fields.FieldSolver;
import org.telegrapher.fields.SectionRlgc;
import org.telegrapher.fields.SolveOptions;
import org.telegrapher.figures.ExportFormat;
import org.telegrapher.figures.SectionFigure;
import org.telegrapher.figures.Viewport;
import org.telegrapher.imports.WElementFile;
import org.telegrapher.lines.Rlgc;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.lines.circuit.Subcircuit;
import org.telegrapher.lines.circuit.WElement;
import org.telegrapher.lines.network.LineResponse;
import org.telegrapher.lines.network.SweepSettings;
import org.telegrapher.lines.network.TouchstoneWriter;
import org.telegrapher.lines.time.Signal;
import org.telegrapher.lines.time.Transient;
import org.telegrapher.lines.time.TransientSettings;
import org.telegrapher.measurement.Extraction;
import org.telegrapher.measurement.Setting;
import org.telegrapher.measurement.Setup;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.CrossSection;
import org.telegrapher.section.Dielectric;
import org.telegrapher.section.SectionReader;
import org.telegrapher.studies.SeekResult;
import org.telegrapher.studies.Studies;
import org.telegrapher.studies.Study;
import org.telegrapher.studies.StudyKey;
import org.telegrapher.studies.Subject;

/** Takes a coaxial cable through every module, with the first release's API. Never change it. */
public final class Client {
  private static final String COAX =
      """
      format: 1
      units: mm
      parameters: {r: 0.5}
      materials: {fill: {permittivity: 2.25}}
      background: fill
      conductors:
        - {name: core, circle: {x: 0, y: 0, radius: r}}
        - {name: tube, ground: true, ring: {x: 0, y: 0, inner_radius: 1.75, outer_radius: 2}}
      """;

  /** A source of the program's own, which knows no method that was added later. */
  private record Wrapped(RlgcSource inner) implements RlgcSource {
    @Override
    public List<String> conductors() {
      return inner.conductors();
    }

    @Override
    public Samples sample(List<Double> frequencies, Progress progress) {
      return inner.sample(frequencies, progress);
    }
  }

  public static Map<String, Double> run(Path folder) throws Exception {
    Map<String, Double> found = new HashMap<>();
    Path file = Files.writeString(folder.resolve("coax.xsec"), COAX);
    CrossSection section = SectionReader.read(file, Map.of());
    found.put(
        "solved C",
        FieldSolver.solve(section, SolveOptions.DEFAULT, Progress.NONE).capacitance().get(0, 0));

    RlgcSource line = new Wrapped(new SectionRlgc(section, SolveOptions.DEFAULT));
    List<Double> band = new ArrayList<>();
    for (int i = 1; i <= 40; i++) {
      band.add(2e7 * i);
    }
    Path touchstone = folder.resolve("coax.s2p");
    TouchstoneWriter.write(
        LineResponse.of(line, new SweepSettings(0.1, band), Progress.NONE).network(),
        TouchstoneWriter.Version.values()[0],
        List.of(),
        touchstone);
    Setup setup =
        new Setup(folder, Map.of(Setting.FILE, "coax.s2p", Setting.LENGTH, "100mm"), Map.of());
    Rlgc extracted = Extraction.of(setup, Progress.NONE).middle().rlgc();
    found.put("extracted C", extracted.capacitance().get(0, 0));

    Path model = folder.resolve("coax.sp");
    WElement.of("coax", line, 0.1, band, Progress.NONE).write(model);
    WElementFile models = WElementFile.read(model);
    Rlgc imported =
        models.model(models.names().get(0)).sample(List.of(1e8), Progress.NONE).points().get(0);
    found.put("imported C", imported.capacitance().get(0, 0));
    found.put("subcircuit error", Subcircuit.of("coax", line, 0.1, 1e9, Progress.NONE).error());

    TransientSettings step = new TransientSettings(0.1, new Signal.Step(1e-10), 1);
    found.put("delay", Transient.of(line, step, Progress.NONE).delay());

    Study seek =
        Study.of(Study.Kind.SEEK).with(StudyKey.VARY, "r=0.1:1").with(StudyKey.TARGET, "Z0=75");
    SeekResult sought =
        (SeekResult) Studies.run(seek, Subject.read(file), Progress.NONE, soFar -> {});
    found.put("radius for 75 ohm", sought.best().values().get(0));

    Dielectric board = new Dielectric("board", 4, 0.02, Dielectric.Model.WIDEBAND, 1e9);
    found.put("stated Dk", board.permittivityAt(1e9).re());

    SectionFigure figure = new SectionFigure(section);
    ExportFormat.SVG.write(
        figure, new Viewport(400, 300, figure.home()), folder.resolve("coax.svg"));
    return found;
  }
}
