package org.metachron.engine.observe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Recording} asked of one run. Each part is null or empty if it was not asked for, or
 * is undefined as said here.
 *
 * @param correlationSeries undefined without ciliated cells
 * @param damage one per twin, by rising share; undefined without ciliated cells
 * @param snapshots by rising iteration
 * @param autocorrelogram C of the last state by shift in cells; undefined without ciliated cells
 * @param localTransientTimes undefined for a run with a speed below 0.01
 * @param waveField undefined for a run of fewer than 32 iterations, or with no ciliated cell or L
 */
public record Records(
    @Nullable CorrelationSeries correlationSeries,
    List<DamageSeries> damage,
    List<Snapshot> snapshots,
    @Nullable VelocityField velocityField,
    @Nullable CentredMap autocorrelogram,
    @Nullable LocalTransientTimes localTransientTimes,
    @Nullable WaveField waveField,
    @Nullable Topology topology) {}
