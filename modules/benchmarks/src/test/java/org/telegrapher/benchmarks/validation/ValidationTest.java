package org.telegrapher.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationTest {
  @Test
  void onlyTheRowsOfThePagesOwnTableAreReplaced() throws IOException {
    List<String> page = Files.readAllLines(Path.of("../../docs/theory/validation.md"));
    List<String> once = Validation.withTable(page, List.of("| new |"));

    int at = once.indexOf("| new |");
    List<String> rest = once.subList(at + 1, once.size());
    assertThat(page).startsWith(once.subList(0, at).toArray(String[]::new));
    assertThat(page).endsWith(rest.toArray(String[]::new));
    assertThat(rest.get(0)).isEmpty();
    List<String> rows = page.subList(at, page.size() - rest.size());
    assertThat(rows).isNotEmpty().allMatch(row -> row.startsWith("|"));
    assertThat(Validation.withTable(once, rows)).isEqualTo(page);
  }

  @Test
  void aRowShowsTwoDigitsAndNeverHidesAMissingNumber() {
    assertThat(new Row("a", "b", 1.26e-6, 0.0104).markdown())
        .isEqualTo("| a | b | 0.00013% | 1% |");
    assertThat(new Row("a", "b", 3e-13).markdown()).isEqualTo("| a | b | < 0.000001% |  |");
    assertThatThrownBy(() -> new Row("a", "b", Double.NaN)).hasMessage("a gave no number.");
  }
}
