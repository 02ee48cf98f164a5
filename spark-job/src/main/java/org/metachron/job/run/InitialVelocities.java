package org.metachron.job.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.InitialVelocity;
import org.metachron.engine.observe.InitialVelocityRecipe;

/** The initial velocities that this JVM has computed, which many runs share. */
final class InitialVelocities {
  private static final int MOST = 20_000;
  private static final Map<Key, Velocity> KNOWN = new ConcurrentHashMap<>();

  private record Key(long seed, Setting probe, InitialVelocityRecipe recipe) {}

  private InitialVelocities() {}

  static Velocity of(RunSpec run, InitialVelocityRecipe recipe) {
    if (KNOWN.size() > MOST) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(
        new Key(run.seed(), InitialVelocity.probe(run.setting(), recipe), recipe),
        key -> InitialVelocity.of(key.seed(), key.probe(), recipe));
  }
}
