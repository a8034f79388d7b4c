package org.telegrapher.workbench.api;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.event.ChangeListener;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.ChangeSupport;
import org.openide.util.Exceptions;
import org.openide.util.RequestProcessor;
import org.telegrapher.fields.SolveException;
import org.telegrapher.numerics.Heap;
import org.telegrapher.numerics.Progress;

/**
 * Long work with a progress bar, which Stop can end. Jobs run one at a time, as each uses every
 * core. The static methods are for the event thread, but for {@link #explain}.
 */
public final class Job implements Progress {
  private static final int UNITS = 1000;
  private static final RequestProcessor WORKER = new RequestProcessor("Solve");
  private static final Set<Job> UNFINISHED = new HashSet<>();
  private static final ChangeSupport LISTENERS = new ChangeSupport(Job.class);

  private final ProgressHandle bar;
  private volatile boolean cancelled;
  private int done;

  private Job(String title) {
    bar = ProgressHandle.createHandle(title, this::cancel);
  }

  /**
   * Runs {@code work} in the background, and then {@code finish} on the event thread. The work
   * turns its own failures, and being cancelled, into its outcome.
   */
  public static <T> Job start(String title, Function<Job, T> work, Consumer<T> finish) {
    Job job = new Job(title);
    UNFINISHED.add(job);
    LISTENERS.fireChange();
    WORKER.execute(() -> job.run(work, finish));
    return job;
  }

  public static boolean isAnyUnfinished() {
    return !UNFINISHED.isEmpty();
  }

  public static void cancelAll() {
    UNFINISHED.forEach(Job::cancel);
  }

  /** The listener hears when any job starts or ends. */
  public static void addChangeListener(ChangeListener listener) {
    LISTENERS.addChangeListener(listener);
  }

  /** Why work failed, for the user. A fault of the program is also logged. */
  public static String explain(Throwable failure) {
    if (failure instanceof SolveException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof Heap.Shortage shortage) {
      return "%s In etc/telegrapher.conf, that is -J%s."
          .formatted(shortage.getMessage(), shortage.option());
    }
    if (failure instanceof IOException) {
      return "The file cannot be read: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory. Loosen the tolerance, solve fewer conductors, or raise"
          + " -J-Xmx in etc/telegrapher.conf.";
    }
    Exceptions.printStackTrace(failure);
    return "Telegrapher met a fault of its own: " + failure;
  }

  public boolean cancel() {
    cancelled = true;
    return true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public synchronized void report(String step, double fraction) {
    // Threads report out of order, and the platform's bar refuses to go back.
    done = Math.max(done, Math.min(UNITS, (int) (fraction * UNITS)));
    bar.progress(step, done);
  }

  private <T> void run(Function<Job, T> work, Consumer<T> finish) {
    bar.setInitialDelay(100);
    bar.start(UNITS);
    try {
      T outcome = work.apply(this);
      EventQueue.invokeLater(() -> finish.accept(outcome));
    } finally {
      bar.finish();
      EventQueue.invokeLater(
          () -> {
            UNFINISHED.remove(this);
            LISTENERS.fireChange();
          });
    }
  }
}
