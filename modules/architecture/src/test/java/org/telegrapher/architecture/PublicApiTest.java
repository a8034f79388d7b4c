package org.telegrapher.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.telegrapher.numerics.Internal;

class PublicApiTest {
  private static final Path LISTING = Path.of("public-api.txt");

  @Test
  void theApiIsAsListed() throws IOException {
    List<String> now =
        Product.CLASSES.stream()
            .filter(Product::isApi)
            .sorted(Comparator.comparing(JavaClass::getName))
            .flatMap(type -> Listing.of(type.reflect()).stream())
            .toList();
    if (Boolean.getBoolean("telegrapher.renew")) {
      Files.writeString(LISTING, String.join("\n", now) + "\n");
    }
    assertThat(changes(Files.readAllLines(LISTING), now))
        .as(
            "A line with - breaks callers, and one with + must be kept for good. If that is meant,"
                + " renew the listing as docs/development/architecture.md says")
        .isEmpty();
  }

  @Test
  void aChangeNamesItsClass() {
    assertThat(
            changes(
                List.of("A: record", "  x(): int", "B: enum"),
                List.of("A: record", "B: enum", "  x(): int")))
        .containsExactly("- A  x(): int", "+ B  x(): int");
  }

  public abstract static class Specimen<T extends Number> implements Runnable {
    public static final int LIMIT = 1;

    protected Specimen(String... names) {}

    public abstract List<T> read(Path file) throws IOException;

    void hidden() {}

    @Internal
    public void shared() {}
  }

  @Test
  void theListingHoldsWhatCallersRelyOn() {
    assertThat(Listing.of(Specimen.class))
        .containsExactly(
            Specimen.class.getName() + ": abstract static class <T extends Number> is Runnable",
            "  LIMIT: static final int",
            "  new(String[]...): protected constructor",
            "  read(java.nio.file.Path): abstract List<T> throws java.io.IOException");
  }

  private static List<String> changes(List<String> before, List<String> after) {
    List<String> changes = new ArrayList<>();
    onlyIn(before, after).forEach(line -> changes.add("- " + line));
    onlyIn(after, before).forEach(line -> changes.add("+ " + line));
    return changes;
  }

  private static List<String> onlyIn(List<String> listing, List<String> other) {
    Set<String> others = Set.copyOf(withOwners(other));
    return withOwners(listing).stream().filter(line -> !others.contains(line)).toList();
  }

  private static List<String> withOwners(List<String> listing) {
    List<String> lines = new ArrayList<>();
    String owner = "";
    for (String line : listing) {
      if (line.startsWith(" ")) {
        lines.add(owner + line);
      } else {
        owner = line.replaceFirst(":.*", "");
        lines.add(line);
      }
    }
    return lines;
  }
}
