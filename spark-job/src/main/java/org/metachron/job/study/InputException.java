package org.metachron.job.study;

/** A user's mistake. The message names the cause and the fix, and is printed as it is. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A mistake that the message explains. */
  public InputException(String message) {
    super(message);
  }

  /** A mistake that showed as another exception. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
