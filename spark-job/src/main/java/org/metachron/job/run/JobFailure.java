package org.metachron.job.run;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * A failure that is not the input's fault. Its message is printed as it is, and the exit code is 1.
 */
public final class JobFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure that the message explains. */
  public JobFailure(String message) {
    super(message);
  }

  /** A failure that showed as another exception. */
  public JobFailure(String message, Throwable cause) {
    super(message, cause);
  }

  static boolean diskFull(String message) {
    return message.matches("(?i).*(no space left|quota|file too large).*");
  }

  /** What went wrong, from under Spark's and Hadoop's wrappers and without their stack traces. */
  public static String explain(Throwable thrown) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(thrown);
    for (Throwable link : chain) {
      if (link instanceof JobFailure) {
        return String.valueOf(link.getMessage());
      }
    }
    Throwable root = chain.get(chain.size() - 1);
    String text = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    if (root instanceof OutOfMemoryError) {
      return "out of memory. Give more with --driver-memory, or on a cluster with --executor-memory";
    }
    if (diskFull(text)) {
      return text + ". Free some disk space or quota, or move the folder to a larger disk";
    }
    if (root instanceof AccessDeniedException) {
      return "no permission to write " + text + ". Choose another folder";
    }
    if (root instanceof LinkageError) {
      return "this Spark or Java does not fit ("
          + root
          + "). Use Spark 3.5 or 4 on Java 17 or later";
    }
    return root instanceof NoSuchFileException || root.getMessage() == null
        ? root.toString()
        : text;
  }
}
