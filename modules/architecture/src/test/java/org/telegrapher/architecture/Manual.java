package org.telegrapher.architecture;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page on the architecture. The rules read its table, so that the two cannot drift apart. */
final class Manual {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z]+)` \\|[^|\\n]*\\|([^|\\n]*)\\|$");
  private static final Pattern NAME = Pattern.compile("`([a-z]+)`");

  static final String TEXT = Product.text(Path.of("../../docs/development/architecture.md"));

  /** Each module of the engine, and those that it depends on. */
  static final Map<String, List<String>> ENGINE =
      ROW.matcher(TEXT)
          .results()
          .collect(
              Collectors.toUnmodifiableMap(
                  row -> row.group(1),
                  row -> NAME.matcher(row.group(2)).results().map(name -> name.group(1)).toList()));

  private Manual() {}

  /** The module, and all that it may depend on, directly or not. */
  static Set<String> reachedFrom(String module) {
    Set<String> reached = new HashSet<>(Set.of(module));
    ENGINE.getOrDefault(module, List.of()).forEach(next -> reached.addAll(reachedFrom(next)));
    return reached;
  }
}
