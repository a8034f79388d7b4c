package org.telegrapher.workbench.results;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openide.windows.IOProvider;
import org.openide.windows.InputOutput;
import org.openide.windows.OutputEvent;
import org.openide.windows.OutputListener;
import org.telegrapher.fields.Solution;
import org.telegrapher.fields.SolveOptions;
import org.telegrapher.figures.table.ResultTables;
import org.telegrapher.section.Problem;
import org.telegrapher.workbench.api.SectionDocument;

/** One solve's lines in the Output window. */
final class SolveLog {
  private final SectionDocument document;
  private final InputOutput tab = tab();
  private final long start = System.nanoTime();

  SolveLog(SectionDocument document) {
    this.document = document;
  }

  private static InputOutput tab() {
    return IOProvider.getDefault().getIO("Solve", false);
  }

  static void reveal() {
    tab().select();
  }

  void started(SolveOptions options) {
    tab.getOut()
        .println(
            "Solving %s %s to a tolerance of %s"
                .formatted(
                    document.file().getNameExt(),
                    band(options.frequencies()),
                    ResultTables.formatError(options.tolerance())));
  }

  void warn(String warning) {
    tab.getErr().println("Warning: " + warning);
  }

  void solved(Result result) {
    Solution solution = result.solution();
    solution.warnings().forEach(this::warn);
    tab.getOut()
        .println(
            String.format(
                Locale.ROOT,
                "Solved in %.2f s. Estimated error: %s in the static matrices%s.",
                (System.nanoTime() - start) * 1e-9,
                ResultTables.formatError(solution.errorEstimate()),
                worst(solution.points())));
  }

  private static String band(List<Double> frequencies) {
    return switch (frequencies.size()) {
      case 0 -> "for C and L alone";
      case 1 -> "at " + ResultTables.formatFrequency(frequencies.get(0));
      default -> "at " + frequencies.size() + " frequencies";
    };
  }

  private static String worst(List<Solution.AtFrequency> points) {
    return points.isEmpty()
        ? ""
        : ", %s in R and L, %s in G and C"
            .formatted(
                ResultTables.formatError(
                    points.stream()
                        .mapToDouble(Solution.AtFrequency::seriesError)
                        .max()
                        .orElseThrow()),
                ResultTables.formatError(
                    points.stream()
                        .mapToDouble(Solution.AtFrequency::shuntError)
                        .max()
                        .orElseThrow()));
  }

  void refused(List<Problem> problems) {
    for (Problem problem : problems) {
      try {
        tab.getErr().println(problem.toString(), new Link(document, problem), true);
      } catch (IOException e) {
        tab.getErr().println(problem);
      }
    }
    tab.getOut().println("Not solved. Click an error to go to its line.");
  }

  void failed(String reason) {
    tab.getErr().println("Not solved. " + reason);
  }

  void stopped() {
    tab.getOut().println("Stopped.");
  }

  /** Ends the entry. A tab with an open stream is shown in bold, as still at work. */
  void close() {
    tab.getOut().println();
    tab.getErr().close();
    tab.getOut().close();
  }

  private record Link(SectionDocument document, Problem problem) implements OutputListener {
    @Override
    public void outputLineSelected(OutputEvent event) {}

    @Override
    public void outputLineCleared(OutputEvent event) {}

    @Override
    public void outputLineAction(OutputEvent event) {
      if (document.file().isValid()) {
        document.openAt(problem);
      }
    }
  }
}
