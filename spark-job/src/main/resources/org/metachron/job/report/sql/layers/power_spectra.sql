-- log10 P(k), with k counted in cycles across the grid. A block keeps its peak.
SELECT /*+ BROADCAST(shown_settings) */ setting_id, 'power' AS layer, 'largest' AS pooling,
       0 AS iteration, int(round(kx * grid_columns)) AS x, int(round(ky * grid_rows)) AS y,
       log10(greatest(power, 1e-9)) AS amount
FROM shown_power_spectra JOIN shown_settings USING (setting_id)
