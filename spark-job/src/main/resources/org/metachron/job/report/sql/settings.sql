-- The settings behind the maps and trends. Where there are too many, the maps over mucus and
-- epsilon in which most runs function come first.
WITH ranked AS (
  SELECT *, sum(functioning_runs) OVER (
              PARTITION BY grid_rows, grid_columns, lattice, update_scheme, boundary,
                           unciliated_percent, energy_rule, iterations) AS merit
  FROM settings
)
SELECT grid_rows, grid_columns, lattice, update_scheme, boundary, mucus_percent, epsilon,
       unciliated_percent, energy_rule, iterations, replicates, functioning_runs,
       CASE greatest(c1_runs, c2_runs, c3_runs, c4_runs, unclassified_runs)
         WHEN c4_runs THEN 'C4' WHEN c3_runs THEN 'C3' WHEN c2_runs THEN 'C2' WHEN c1_runs THEN 'C1'
         ELSE 'unclassified' END AS state_class,
       float(speed_mean) AS speed,
       float(correlation_length_mean) AS correlation_length,
       float(correlation_length_sd) AS correlation_length_sd,
       float(transient_time_mean) AS transient_time,
       float(transient_time_sd) AS transient_time_sd
FROM ranked
ORDER BY merit DESC, grid_rows, grid_columns, lattice, update_scheme, boundary, unciliated_percent,
         energy_rule, iterations, mucus_percent, epsilon
LIMIT ${most}
