package org.metachron.job.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes rows of a table to one Parquet file. */
final class TableWriter implements Closeable {
  /** Small, since a task may write a dozen tables at once beside a batch that fills its heap. */
  private static final long ROW_GROUP_BYTES = 16L << 20;

  private final ParquetWriter<@Nullable Object[]> writer;

  TableWriter(Folder folder, Table table, Path file) throws IOException {
    Builder builder =
        new Builder(ParquetFiles.output(folder, file), table)
            .withConf(folder.fs().getConf())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES);
    writer = builder.build();
  }

  /** Writes one value for each column. */
  void write(@Nullable Object... row) throws IOException {
    writer.write(row);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  static MessageType schema(Table table) {
    return new MessageType(
        table.toString(), table.columns().stream().map(TableWriter::type).toList());
  }

  private static Type type(Table.Column column) {
    return switch (column.type()) {
      case "STRING" ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(column.name());
      case "INT" -> Types.optional(PrimitiveTypeName.INT32).named(column.name());
      case "BIGINT" -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
      default -> Types.optional(PrimitiveTypeName.valueOf(column.type())).named(column.name());
    };
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final Table table;

    Builder(OutputFile file, Table table) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration unused) {
      return new Support(table);
    }
  }

  private static final class Support extends WriteSupport<@Nullable Object[]> {
    private final Table table;
    private final List<Table.Column> columns;

    /** Each column's last text and its bytes, since identifiers repeat for many rows. */
    private final @Nullable String[] texts;

    private final Binary[] encoded;
    private @Nullable RecordConsumer consumer;

    Support(Table table) {
      this.table = table;
      columns = table.columns();
      texts = new String[columns.size()];
      encoded = new Binary[columns.size()];
    }

    @Override
    public WriteContext init(Configuration unused) {
      return new WriteContext(schema(table), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer recordConsumer) {
      consumer = recordConsumer;
    }

    @Override
    public void write(@Nullable Object[] row) {
      RecordConsumer out = consumer;
      if (out == null || row.length != columns.size()) {
        throw new IllegalStateException("cannot write " + row.length + " values to " + table);
      }
      out.startMessage();
      for (int column = 0; column < row.length; column++) {
        Object value = row[column];
        if (value != null) {
          out.startField(columns.get(column).name(), column);
          add(out, column, value);
          out.endField(columns.get(column).name(), column);
        }
      }
      out.endMessage();
    }

    private void add(RecordConsumer out, int column, Object value) {
      if (value instanceof Double number) {
        out.addDouble(number);
      } else if (value instanceof Integer number) {
        out.addInteger(number);
      } else if (value instanceof Long number) {
        out.addLong(number);
      } else if (value instanceof Boolean flag) {
        out.addBoolean(flag);
      } else {
        if (!value.equals(texts[column])) {
          texts[column] = (String) value;
          encoded[column] = Binary.fromString((String) value);
        }
        out.addBinary(encoded[column]);
      }
    }
  }
}
