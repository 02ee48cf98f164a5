package org.metachron.job.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.Path;
import org.metachron.job.study.InputException;

/**
 * Keeps a second job out of a folder, yet lets in the successor of a killed one.
 *
 * <p>A job creates the file lock-N, one above the highest, and beats once a second. A holder is
 * dead if its process is gone from this machine, or if no beat comes for {@link #PATIENCE}. No
 * clocks are compared. A holder that only seemed dead is fenced off by its {@link Workspace}.
 */
public final class Lock implements Closeable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final String PREFIX = "lock-";

  /** A job that holds or held a folder. */
  public record Holder(Workspace workspace, long process, String host) {
    /** Its latest word on how far it is; empty before the first. */
    public String news() throws IOException {
      return beat().replaceFirst("^\\d* ?", "");
    }

    private String beat() throws IOException {
      return workspace.folder().read(workspace.path("beat")).orElse("");
    }

    /** Whether it is running. That can take twenty seconds to find out. */
    public boolean alive() throws IOException {
      String first = beat();
      for (long end = System.nanoTime() + PATIENCE.toNanos(); end - System.nanoTime() > 0; ) {
        if (host.equals(hostName()) && ProcessHandle.of(process).isEmpty()) {
          return false;
        }
        pause();
        if (!beat().equals(first)) {
          return workspace.owned();
        }
      }
      return false;
    }

    @Override
    public String toString() {
      return "process " + process + " on " + host;
    }
  }

  private final Workspace workspace;
  private final Path file;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "metachron-heartbeat");
            thread.setDaemon(true);
            return thread;
          });
  private volatile String news = "";

  private Lock(Workspace workspace, Path file) {
    this.workspace = workspace;
    this.file = file;
  }

  /** Takes a folder, or says who has it. */
  public static Lock acquire(Folder folder) throws IOException {
    Workspace workspace = new Workspace(folder, UUID.randomUUID().toString());
    String claim = workspace.job() + " " + ProcessHandle.current().pid() + " " + hostName() + "\n";
    while (true) {
      long last = generation(folder);
      Optional<Holder> holder = holder(folder, last);
      if (holder.isPresent() && holder.get().alive()) {
        throw new InputException(
            folder
                + " is in use by another job ("
                + holder.get()
                + "). Wait for it, end it with"
                + " `metachron stop`, or choose another --out.");
      }
      if (folder.writeNew(file(folder, last + 1), claim)) {
        Lock lock = new Lock(workspace, file(folder, last + 1));
        lock.takeOver();
        return lock;
      }
    }
  }

  /** The job that last took a folder and has not given it back. It may be dead. */
  public static Optional<Holder> holder(Folder folder) throws IOException {
    return holder(folder, generation(folder));
  }

  private static Optional<Holder> holder(Folder folder, long generation) throws IOException {
    Path file = file(folder, generation);
    if (folder.read(file).filter(claim -> !claim.endsWith("\n")).isPresent()) {
      // Its job has only just created it, or was killed at that very moment.
      pause();
      pause();
    }
    return folder
        .read(file)
        .filter(claim -> claim.matches("[0-9a-f-]+ \\d{1,18} .*\n"))
        .map(claim -> claim.stripTrailing().split(" ", 3))
        .map(
            words ->
                new Holder(new Workspace(folder, words[0]), Long.parseLong(words[1]), words[2]));
  }

  private static long generation(Folder folder) throws IOException {
    return folder.names(folder.path(Workspace.WORK)).stream()
        .filter(name -> name.matches(PREFIX + "\\d{1,18}"))
        .mapToLong(name -> Long.parseLong(name.substring(PREFIX.length())))
        .max()
        .orElse(0);
  }

  private static Path file(Folder folder, long generation) {
    return folder.path(Workspace.WORK + "/" + PREFIX + generation);
  }

  private static String hostName() {
    String name = ManagementFactory.getRuntimeMXBean().getName();
    return name.substring(name.indexOf('@') + 1);
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(250);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the folder's lock");
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing the executor ends the beats.
  private void takeOver() throws IOException {
    Folder folder = workspace.folder();
    List<String> earlier = folder.names(file.getParent());
    folder.write(workspace.path("owner"), "");
    heart.scheduleWithFixedDelay(this::beat, 0, 1, TimeUnit.SECONDS);
    for (String name : earlier) {
      Path path = new Path(file.getParent(), name);
      if (name.startsWith(Workspace.PREFIX)) {
        // One rename cuts off all its tasks at once; deleting takes many steps.
        Path trash = workspace.newStaging();
        folder.move(path, trash);
        folder.delete(trash);
      } else if (name.startsWith(PREFIX) && !name.equals(file.getName())) {
        folder.delete(path);
      }
    }
  }

  private synchronized void beat() {
    try {
      if (!heart.isShutdown() && workspace.owned()) {
        workspace.folder().write(workspace.path("beat"), Instant.now().toEpochMilli() + " " + news);
      }
    } catch (IOException e) {
      // The next beat may get through. If the disk is full, the tasks will say so.
    }
  }

  /** The holder's workspace. */
  public Workspace workspace() {
    return workspace;
  }

  /** Sets what {@link Holder#news} tells others. */
  public void announce(String line) {
    news = line;
  }

  @Override
  public synchronized void close() throws IOException {
    heart.shutdown();
    Folder folder = workspace.folder();
    boolean owned = workspace.owned();
    folder.delete(workspace.path("owner"));
    if (owned) {
      folder.delete(file);
    }
    folder.delete(workspace.path("owner").getParent());
  }
}
