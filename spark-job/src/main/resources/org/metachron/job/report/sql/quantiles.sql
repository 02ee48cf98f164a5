-- How each observable spreads within each class.
WITH valued AS (
  SELECT state_class, stack(7,
    'speed', speed, 'transport_rate', transport_rate, 'cos_theta', cos_theta, 'delta_v', delta_v,
    'initial_speed', initial_speed, 'correlation_length', correlation_length,
    'transient_time', transient_time) AS (observable, amount)
  FROM runs
)
SELECT observable, state_class, count(*) AS runs,
       percentile_approx(float(amount), array(0D, 0.25D, 0.5D, 0.75D, 1D)) AS quartiles
FROM valued
WHERE amount IS NOT NULL
GROUP BY observable, state_class
ORDER BY observable, state_class
