-- Speed and transport rate against correlation length. Runs that would overlap on logarithmic
-- axes make one point, and values below an axis's floor lie on it.
WITH valued AS (
  SELECT *, stack(2, 'speed', greatest(speed, 1e-4), 'transport_rate', greatest(transport_rate, 1e-3))
            AS (observable, amount)
  FROM runs
  WHERE correlation_length IS NOT NULL
)
SELECT observable, state_class, functioning, count(*) AS runs,
       float(avg(correlation_length)) AS correlation_length, float(avg(amount)) AS amount,
       min(concat_ws(', ', concat(grid_rows, 'x', grid_columns), lattice, update_scheme, boundary,
                     concat(mucus_percent, '%'), string(epsilon), concat(unciliated_percent, '%'))) AS example
FROM valued
GROUP BY observable, state_class, functioning,
         floor(40 * log10(correlation_length)), floor(IF(observable = 'speed', 16, 8) * log10(amount))
ORDER BY observable, state_class, functioning, 5, 6
