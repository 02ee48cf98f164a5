-- Initial and final velocities. Runs within a square of 0.015 cells per iteration make one point.
WITH valued AS (
  SELECT lattice, functioning,
         stack(2, 'initial', initial_vx, initial_vy, 'final', vx, vy) AS (moment, x, y)
  FROM runs
)
SELECT moment, lattice, functioning, count(*) AS runs, float(avg(x)) AS vx, float(avg(y)) AS vy
FROM valued
WHERE x IS NOT NULL AND y IS NOT NULL
GROUP BY moment, lattice, functioning, round(x / 0.015D), round(y / 0.015D)
ORDER BY moment, lattice, functioning, vx, vy
