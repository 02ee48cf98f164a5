package org.metachron.engine.kernel;

import java.math.BigDecimal;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.SplitMix;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.model.VisitOrder;

/** Independent samples of a setting's first iteration, at a cost that follows the mucus. */
public final class FirstIterations {
  private final Setting dry;
  private final int droplets;
  private final long key;
  private final Schedule schedule;
  private final PackedRun run;
  private final Flow flow = new Flow(1);
  private int starts;

  /** Samples on the setting's grid with so many droplets, from the stream {@code key}. */
  public FirstIterations(Setting setting, int droplets, long key) {
    this.droplets = droplets;
    this.key = key;
    dry =
        new Setting(
            setting.grid(),
            setting.updateScheme(),
            BigDecimal.ZERO,
            setting.epsilon(),
            setting.unciliatedPercent(),
            setting.energyRule(),
            1);
    VisitOrder order = new VisitOrder(setting.grid(), setting.updateScheme(), SplitMix.at(key, -1));
    Wiring wiring = new Wiring(setting.grid(), order);
    Chances chances = new Chances(new Energy(setting.epsilon(), setting.energyRule()));
    schedule = new Schedule(order, wiring, setting.updateScheme());
    run = new PackedRun(0, wiring, schedule, chances, new Dice(SplitMix.at(key, -2)));
  }

  /**
   * The velocity over the pushes of so many starts. Each start has its own states, droplets and
   * dice. The unciliated map and the order cost as much as the whole grid, so a sample draws them
   * once.
   */
  public Velocity next(int count) {
    run.load(Tissue.random(dry, 0, SplitMix.at(key, 2L * starts)));
    schedule.draw(starts);
    flow.clear();
    for (int end = starts + count; starts < end; starts++) {
      run.restart(SplitMix.at(key, 2L * starts + 1), droplets);
      run.iterate(starts, flow);
    }
    double scale = flow.involved(0) == 0 ? 0 : dry.grid().lattice().stepUnit() / flow.involved(0);
    return new Velocity(flow.x(0) * scale, flow.y(0) * scale);
  }
}
