-- The settings whose curves and fields are shown: the best of each lattice and update scheme,
-- then the second best of each, and so on. Fields are those of the first replicate.
WITH ranked AS (
  SELECT *, row_number() OVER (
              PARTITION BY lattice, update_scheme
              ORDER BY functioning_share DESC, speed_mean DESC, setting_id) AS place
  FROM settings
), first_runs AS (
  SELECT setting_id, min_by(run_id, replicate) AS run_id FROM runs GROUP BY setting_id
)
SELECT setting_id, run_id, grid_rows, grid_columns, lattice, update_scheme, boundary, mucus_percent,
       epsilon, unciliated_percent, energy_rule, iterations, replicates
FROM ranked JOIN first_runs USING (setting_id)
ORDER BY place, functioning_share DESC, speed_mean DESC, setting_id
LIMIT ${most}
