/** The table of errors in docs/theory/validation.md. */
@NullMarked
package org.telegrapher.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
