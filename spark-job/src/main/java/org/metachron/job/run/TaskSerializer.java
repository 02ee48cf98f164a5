package org.metachron.job.run;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.job.plan.Task;
import org.metachron.job.store.Checkpoints;

/** Tasks in Kryo, which cannot write records by itself. Spark finds this class by its name. */
public final class TaskSerializer extends Serializer<Task> implements KryoRegistrator {
  /** For Spark. */
  public TaskSerializer() {}

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Task.class, this);
    kryo.register(Task[].class);
  }

  @Override
  public void write(Kryo kryo, Output out, Task task) {
    writeList(
        out,
        task.batches(),
        batch -> {
          writeList(out, batch.runs(), run -> writeRun(out, run));
          writeList(
              out,
              batch.from(),
              saved -> {
                out.writeString(saved.batch());
                out.writeInt(saved.iteration());
              });
          out.writeLong(batch.nanos());
        });
  }

  @Override
  public Task read(Kryo kryo, Input in, Class<Task> type) {
    return new Task(
        readList(
            in,
            () ->
                new Task.Batch(
                    readList(in, () -> readRun(in)),
                    readList(in, () -> new Checkpoints.Saved(in.readString(), in.readInt())),
                    in.readLong())));
  }

  private static <T> void writeList(Output out, List<T> items, Consumer<T> writer) {
    out.writeInt(items.size());
    items.forEach(writer);
  }

  private static <T> List<T> readList(Input in, Supplier<T> reader) {
    return Stream.generate(reader).limit(in.readInt()).toList();
  }

  private static void writeRun(Output out, RunSpec run) {
    Setting setting = run.setting();
    out.writeLong(run.seed());
    out.writeInt(setting.grid().rows());
    out.writeInt(setting.grid().columns());
    out.writeString(setting.grid().lattice().name());
    out.writeString(setting.grid().boundary().name());
    out.writeString(setting.updateScheme().name());
    out.writeString(setting.mucusPercent().toString());
    out.writeString(setting.epsilon().toString());
    out.writeString(setting.unciliatedPercent().toString());
    out.writeString(setting.energyRule().name());
    out.writeInt(setting.iterations());
    out.writeInt(run.replicate());
  }

  private static RunSpec readRun(Input in) {
    return new RunSpec(
        in.readLong(),
        new Setting(
            new Grid(
                in.readInt(),
                in.readInt(),
                Lattice.valueOf(in.readString()),
                Boundary.valueOf(in.readString())),
            UpdateScheme.valueOf(in.readString()),
            new BigDecimal(in.readString()),
            new BigDecimal(in.readString()),
            new BigDecimal(in.readString()),
            EnergyRule.valueOf(in.readString()),
            in.readInt()),
        in.readInt());
  }
}
