package org.telegrapher.imports;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.telegrapher.numerics.internal.WholeFile;
import org.telegrapher.section.Problem;
import org.telegrapher.section.SectionException;
import org.telegrapher.section.TextForm;

/**
 * A file to import.
 *
 * @param text with {@code \n} for line ends, plain spaces and plain minus signs
 */
record Input(String file, String text) {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  /** Text between separators, and its line, counted from 1. */
  record Word(String text, int line) {
    String lowerCase() {
      return text.toLowerCase(Locale.ROOT);
    }

    /** Quoted and cut short, for a message. */
    String quoted() {
      String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
      return "'" + printable(shown) + "'";
    }
  }

  static Input read(Path path, int megabytes) throws IOException, SectionException {
    Optional<byte[]> bytes = WholeFile.read(path, megabytes * 1_000_000);
    if (bytes.isEmpty()) {
      throw of(path.toString(), "")
          .refusal(1, "The file is larger than the limit of " + megabytes + " MB. Shorten it.");
    }
    return of(path.toString(), TextForm.decode(bytes.get()).text());
  }

  static Input of(String file, String typed) {
    return new Input(
        file,
        typed
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replaceAll("[\\uFEFF\\u200B\\x1A]", "")
            .replaceAll("[\\h\\f&&[^ ]]", " ")
            .replaceAll("[\\u2212\\u2013]", "-"));
  }

  /** With a space for whatever could end a line or upset a terminal. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** A number as people write it, without the rounding errors of a change of units. */
  static String spelt(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6)
        ? rounded.toPlainString()
        : rounded.toString().replace("+", "").toLowerCase(Locale.ROOT);
  }

  /** The file's name without its folder. */
  String name() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  /** The same without its extension. */
  String stem() {
    return name().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Problem problem(int line, String message) {
    return new Problem(file, line, 1, 1, message);
  }

  SectionException refusal(int line, String message) {
    return new SectionException(List.of(problem(line, message)));
  }
}
