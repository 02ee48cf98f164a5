package org.metachron.engine.kernel;

import static org.metachron.engine.model.Tissue.COVERED;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.VisitOrder;

/** The rule as docs/model.md states it, one run after another, with no thought for speed. */
final class ReferenceKernel implements Kernel {
  private final Run[] runs;

  ReferenceKernel(List<RunSpec> specs) {
    runs = new Run[specs.size()];
    Arrays.setAll(runs, run -> new Run(run, specs.get(run)));
  }

  @Override
  public void load(int run, Tissue tissue) {
    System.arraycopy(tissue.fields(), 0, runs[run].fields, 0, runs[run].fields.length);
  }

  @Override
  public void iterate(int iteration, Flow flow) {
    flow.clear();
    for (Run run : runs) {
      run.iterate(iteration, flow);
    }
  }

  @Override
  public Tissue tissue(int run) {
    return runs[run].tissue.copy();
  }

  @Override
  public void states(long[][] states) {
    for (Run run : runs) {
      Arrays.fill(states[run.index], 0);
      for (int cell = 0; cell < run.grid.cells(); cell++) {
        states[run.index][cell / Long.SIZE] |= (long) run.tissue.state(cell) << cell;
      }
    }
  }

  /** One run and its rule. */
  static final class Run {
    private final int index;
    private final Grid grid;
    final int[] fields;
    private final Tissue tissue;
    private final VisitOrder order;
    private final Dice dice;
    private final Energy energy;
    int departed;

    Run(int index, RunSpec spec) {
      this.index = index;
      grid = spec.setting().grid();
      fields = new int[2 * grid.cells()];
      tissue = new Tissue(grid, fields);
      order = VisitOrder.of(spec);
      dice = Dice.of(spec);
      energy = new Energy(spec.setting().epsilon(), spec.setting().energyRule());
    }

    private void iterate(int iteration, Flow flow) {
      dice.turnTo(iteration);
      int[] units = order.draw(iteration);
      for (int visit = 0; visit < units.length; visit++) {
        visit(order.cell(units[visit]), visit, flow);
      }
      for (int droplet = 0; droplet < departed; droplet++) {
        tissue.seed(dice.seeding(droplet));
      }
      departed = 0;
    }

    void visit(int cell, int visit, Flow flow) {
      if (grid.lattice() != Lattice.BHL_L) {
        activate(cell, visit, flow);
        return;
      }
      int lower = cell + grid.columns();
      if (!tissue.ciliated(cell) || !tissue.ciliated(lower)) {
        activate(cell, 2 * visit, flow);
        activate(lower, 2 * visit + 1, flow);
      } else if (tissue.state(cell) != tissue.state(lower)) {
        activate(cell, 2 * visit, flow);
      } else {
        activate(lower, 2 * visit + 1, flow);
      }
    }

    private void activate(int cell, int activation, Flow flow) {
      if (tissue.ciliated(cell)) {
        int free = 2 * cell + 1 - tissue.state(cell);
        if (fields[free] == 0 || push(free, activation, flow)) {
          tissue.invert(cell);
        }
        return;
      }
      for (int field = 2 * cell; field <= 2 * cell + 1; field++) {
        if (fields[field] > 0) {
          push(field, activation, flow);
        }
      }
    }

    /** Tries to clear a field of its droplets, and says whether it did. */
    private boolean push(int field, int activation, Flow flow) {
      int push = 2 * activation + field % 2;
      int[] open = new int[3];
      int[] before = new int[3];
      int n = 0;
      for (int k = 0; k < 3; k++) {
        int neighbour = grid.neighbour(field, k);
        int droplets = neighbour == Grid.OUTSIDE ? 0 : fields[neighbour];
        if (droplets != COVERED) {
          open[n] = k;
          before[n++] = droplets;
        }
      }
      int involved = fields[field] + before[0] + before[1] + before[2];
      flow.add(index, 0, 0, involved);
      if (n == 0 || !pays(fields[field], before, n, push)) {
        flow.addLocal(index, field / 2, 0, 0, involved);
        return false;
      }

      // The droplets that are left over go to neighbours in turn, from a random one on.
      int choice = dice.choice(push, dice.lead(push), n);
      int x = 0;
      int y = 0;
      for (int i = 0; i < n; i++) {
        int after = involved / n + ((i + choice) % n < involved % n ? 1 : 0);
        Lattice.Link link = grid.link(field, open[i]);
        x += link.x() * (after - before[i]);
        y += link.y() * (after - before[i]);
        int neighbour = grid.neighbour(field, open[i]);
        if (neighbour == Grid.OUTSIDE) {
          departed += after;
        } else {
          fields[neighbour] = after;
        }
      }
      fields[field] = 0;
      flow.add(index, x, y, 0);
      flow.addLocal(index, field / 2, x, y, involved);
      return true;
    }

    private boolean pays(int load, int[] before, int free, int push) {
      long work = energy.limited() ? energy.work(load, before[0], before[1], before[2], free) : 0;
      return work <= 0 || dice.energy(push) < energy.chance(work);
    }
  }
}
