package org.telegrapher.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.telegrapher.lines.RlgcSource;
import org.telegrapher.numerics.Progress;
import org.telegrapher.section.AnalysisSettings;
import org.telegrapher.section.Problem;
import org.telegrapher.section.Setting;

/**
 * A line's model, such as a W-element's, as a source of RLGC. Its samples carry its {@link
 * #warnings}.
 */
public final class WElementModel implements RlgcSource {
  private final String name;
  private final String form;
  private final RlgcSource source;
  private final OptionalDouble length;
  private final List<Problem> warnings;

  WElementModel(
      String name, String form, RlgcSource source, OptionalDouble length, List<Problem> warnings) {
    this.name = name;
    this.form = form;
    this.source = source;
    this.length = length;
    this.warnings = List.copyOf(warnings);
  }

  public String name() {
    return name;
  }

  /** One sentence on its form, its lines and its length. */
  public String summary() {
    int lines = conductors().size();
    return "%s: %s model of %s%s."
        .formatted(
            name,
            form,
            lines == 1 ? "1 line" : lines + " lines",
            settings().get(Setting.LENGTH).map(text -> ", " + text + " long").orElse(""));
  }

  /** The frequencies of its tables, in rising order; none for an analytic model. */
  public List<Double> frequencies() {
    return source instanceof TabularModel table ? table.frequencies() : List.of();
  }

  /** The length of the element that uses the model, if there is one. */
  public AnalysisSettings settings() {
    return length.isEmpty()
        ? AnalysisSettings.NONE
        : AnalysisSettings.NONE.with(
            Setting.LENGTH, List.of(Input.spelt(1e3 * length.getAsDouble()) + " mm"));
  }

  /** Of what was left out, or looks wrong. */
  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  public List<String> conductors() {
    return source.conductors();
  }

  @Override
  public String causalityAdvice() {
    return source instanceof TabularModel
        ? "Tables do this if L and C do not fall with frequency as the loss requires, or if they end below the signal's band."
        : "Gd does this, as Co is constant, and so does Rs with INCLUDERSIMAG=NO. To avoid it, draw the line as a cross-section.";
  }

  @Override
  public Samples sample(List<Double> frequencies, Progress progress) {
    Samples samples = source.sample(frequencies, progress);
    List<String> all = new ArrayList<>();
    warnings.forEach(warning -> all.add("Line " + warning.line() + ": " + warning.message()));
    all.addAll(samples.warnings());
    return new Samples(samples.points(), all);
  }
}
