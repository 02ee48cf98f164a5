package org.metachron.job.store;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads and joins Parquet files without Spark. */
final class ParquetFiles {
  private ParquetFiles() {}

  /** A file on the folder's own file system, which writes no checksum beside it. */
  static OutputFile output(Folder folder, Path file) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) throws IOException {
        return createOrOverwrite(blockSize);
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
        return HadoopStreams.wrap(folder.fs().create(file, true));
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }

  private static ParquetFileReader open(Folder folder, Path file) throws IOException {
    var hadoop = folder.fs().getConf();
    try {
      return ParquetFileReader.open(
          HadoopInputFile.fromPath(file, hadoop),
          HadoopReadOptions.builder(hadoop).usePageChecksumVerification(true).build());
    } catch (RuntimeException e) {
      throw new IOException(
          file
              + " is damaged ("
              + e.getMessage()
              + "). Restore it from a copy, or run the study"
              + " again with another --out",
          e);
    }
  }

  /** Passes on the given columns of each row. */
  static void read(
      Folder folder, Path file, List<String> columns, Consumer<Map<String, @Nullable Object>> rows)
      throws IOException {
    try (ParquetFileReader reader = open(folder, file)) {
      MessageType stored = reader.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(
              stored.getName(),
              stored.getFields().stream().filter(f -> columns.contains(f.getName())).toList());
      reader.setRequestedSchema(wanted);
      for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(wanted, stored)
                .getRecordReader(pages, new GroupRecordConverter(wanted));
        for (long row = 0; row < pages.getRowCount(); row++) {
          rows.accept(values(records.read()));
        }
      }
    }
  }

  private static Map<String, @Nullable Object> values(Group row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int column = 0; column < row.getType().getFieldCount(); column++) {
      values.put(
          row.getType().getFieldName(column),
          row.getFieldRepetitionCount(column) == 0 ? null : value(row, column));
    }
    return values;
  }

  private static Object value(Group row, int column) {
    return switch (row.getType().getType(column).asPrimitiveType().getPrimitiveTypeName()) {
      case DOUBLE -> row.getDouble(column, 0);
      case INT32 -> row.getInteger(column, 0);
      case INT64 -> row.getLong(column, 0);
      case BOOLEAN -> row.getBoolean(column, 0);
      default -> row.getString(column, 0);
    };
  }

  /** Copies the row groups of a table's files into one file, without decoding them. */
  static void concatenate(Folder folder, Table table, List<Path> inputs, Path file)
      throws IOException {
    ParquetFileWriter writer =
        new ParquetFileWriter(
            output(folder, file),
            TableWriter.schema(table),
            ParquetFileWriter.Mode.CREATE,
            0,
            0,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            true);
    writer.start();
    for (Path input : inputs) {
      try (ParquetFileReader reader = open(folder, input)) {
        reader.appendTo(writer);
      }
    }
    writer.end(Map.of());
  }
}
