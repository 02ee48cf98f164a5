-- The functioning runs from the fastest down, then the others.
SELECT run_id, grid_rows, grid_columns, lattice, update_scheme, boundary, mucus_percent, epsilon,
       unciliated_percent, energy_rule, iterations, replicate, state_class, functioning,
       float(speed) AS speed, float(transport_rate) AS transport_rate, float(cos_theta) AS cos_theta,
       float(delta_v) AS delta_v, float(correlation_length) AS correlation_length,
       float(transient_time) AS transient_time
FROM runs
ORDER BY functioning DESC, runs.speed DESC, run_id
LIMIT ${most}
