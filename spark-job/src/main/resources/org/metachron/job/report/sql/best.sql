-- The functioning runs from the fastest down, then the others.
SELECT run_id, grid_rows, grid_columns, lattice, update_scheme, boundary, mucus_percent, epsilon,
       unciliated_percent, energy_rule, iterations, replicate, state_class, functioning,
       speed, transport_rate, cos_theta, delta_v, correlation_length, transient_time
FROM runs
ORDER BY functioning DESC, speed DESC, run_id
LIMIT ${most}
