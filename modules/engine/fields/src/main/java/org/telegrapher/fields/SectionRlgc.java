package org.telegrapher.fields;

import java.util.List;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.numerics.Internal;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.Conductor;
import org.telegrapher.section.CrossSection;

/**
 * A cross-section as a source of RLGC. Each {@link #sample} is one solve, and throws what {@link
 * FieldSolver#solve} does.
 *
 * @param options their frequencies are replaced by those asked for
 */
public record SectionRlgc(CrossSection section, SolveOptions options) implements RlgcSource {
  @Override
  public List<String> conductors() {
    return section.signals().stream().map(Conductor::name).toList();
  }

  @Override
  public String causalityAdvice() {
    return "If a lossy dielectric has 'model: constant', use 'model: wideband'.";
  }

  @Override
  public Samples sample(List<Double> frequencies, Progress progress) {
    return sample(frequencies, FieldSolver.Use.WAVES, progress);
  }

  /** The same for a table that people read, with the warnings that bear only on single entries. */
  @Internal
  public Samples table(List<Double> frequencies, Progress progress) {
    return sample(frequencies, FieldSolver.Use.MATRICES, progress);
  }

  private Samples sample(List<Double> frequencies, FieldSolver.Use use, Progress progress) {
    Solution solution =
        FieldSolver.solve(section, options.withFrequencies(frequencies), use, progress);
    return new Samples(
        solution.points().stream().map(Solution.AtFrequency::rlgc).toList(), solution.warnings());
  }
}
