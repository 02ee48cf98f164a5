package org.metachron.job.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.engine.observe.Recording;
import org.metachron.job.study.Study;

/** What all runs in one folder must have in common, beyond the settings that tell them apart. */
public record Conditions(
    int modelVersion,
    long seed,
    int averageLast,
    InitialVelocityRecipe initialVelocity,
    Recording recording) {
  private static final String LAST = "last";

  /** Those of a study, under this release's model. */
  public static Conditions of(Study study) {
    return new Conditions(
        RunSpec.MODEL_VERSION,
        study.seed(),
        study.averageLast(),
        study.initialVelocity(),
        study.recording());
  }

  /** As JSON, under the study file's keys. */
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("model_version", modelVersion);
    json.put("seed", seed);
    json.put("average_last", averageLast);
    json.put("initial_velocity", initialVelocity.toString());
    json.put("correlation_series", recording.correlationSeries());
    ArrayNode damage = json.putArray("damage_percent");
    recording.damagePercent().forEach(share -> damage.add(share.toPlainString()));
    ArrayNode fields = json.putArray("fields_at");
    recording.fieldsAt().forEach(at -> fields.add(at == Recording.LAST ? LAST : at.toString()));
    json.put("velocity_field", recording.velocityField());
    json.put("autocorrelogram", recording.autocorrelogram());
    if (recording.perPush()) {
      json.put("local_transient_time", Recording.PER_PUSH);
    } else {
      json.put("local_transient_time", recording.localTransientTime());
    }
    json.put("wave_field", recording.waveField());
    json.put("topology", recording.topology());
    return json;
  }

  /**
   * The inverse of {@link #toJson}.
   *
   * @throws IllegalArgumentException if a key is missing or has a wrong value
   */
  public static Conditions fromJson(JsonNode json) {
    List<BigDecimal> damage = new ArrayList<>();
    json.required("damage_percent").forEach(share -> damage.add(new BigDecimal(share.asText())));
    List<Integer> fields = new ArrayList<>();
    for (JsonNode at : json.required("fields_at")) {
      fields.add(at.asText().equals(LAST) ? Recording.LAST : Integer.parseInt(at.asText()));
    }
    boolean perPush = json.required("local_transient_time").asText().equals(Recording.PER_PUSH);
    return new Conditions(
        json.required("model_version").asInt(),
        json.required("seed").asLong(),
        json.required("average_last").asInt(),
        InitialVelocityRecipe.valueOf(
            json.required("initial_velocity").asText().toUpperCase(Locale.ROOT)),
        new Recording(
            json.required("correlation_series").asBoolean(),
            damage,
            fields,
            json.required("velocity_field").asBoolean(),
            json.required("autocorrelogram").asBoolean(),
            perPush || json.required("local_transient_time").asBoolean(),
            json.required("wave_field").asBoolean(),
            json.required("topology").asBoolean(),
            perPush));
  }

  /** A line for each key whose value here, in a folder, is not that of a study. */
  public List<String> differences(Conditions study) {
    ObjectNode ours = toJson();
    ObjectNode theirs = study.toJson();
    List<String> lines = new ArrayList<>();
    ours.fieldNames()
        .forEachRemaining(
            key -> {
              if (!ours.get(key).equals(theirs.get(key))) {
                String line =
                    key + " is " + ours.get(key) + " there and " + theirs.get(key) + " now";
                lines.add(line.replace("\"", ""));
              }
            });
    return lines;
  }
}
