-- The runs of each class at each value of each parameter. A parameter with more than 40 values
-- has them pooled into 40 ranges, from `low` to `high`.
WITH valued AS (
  SELECT state_class, functioning, stack(9,
    'size', concat(grid_rows, 'x', grid_columns), double(grid_rows) * grid_columns,
    'lattice', lattice, 0D,
    'update_scheme', update_scheme, 0D,
    'boundary', boundary, 0D,
    'mucus_percent', string(mucus_percent), mucus_percent,
    'epsilon', string(epsilon), epsilon,
    'unciliated_percent', string(unciliated_percent), unciliated_percent,
    'energy_rule', energy_rule, 0D,
    'iterations', string(iterations), double(iterations)) AS (parameter, label, magnitude)
  FROM runs
), counted AS (
  SELECT parameter, label, magnitude, count(*) AS runs, count_if(functioning) AS functioning,
         count_if(state_class = 'C1') AS C1, count_if(state_class = 'C2') AS C2,
         count_if(state_class = 'C3') AS C3, count_if(state_class = 'C4') AS C4,
         count_if(state_class = 'unclassified') AS unclassified
  FROM valued
  GROUP BY parameter, label, magnitude
), pooled AS (
  SELECT *, ntile(40) OVER (PARTITION BY parameter ORDER BY magnitude, label) AS pool FROM counted
)
SELECT parameter, min_by(label, magnitude) AS low, max_by(label, magnitude) AS high,
       sum(runs) AS runs, sum(functioning) AS functioning, sum(C1) AS C1, sum(C2) AS C2,
       sum(C3) AS C3, sum(C4) AS C4, sum(unclassified) AS unclassified
FROM pooled
GROUP BY parameter, pool
ORDER BY parameter, pool
