-- States and droplets at a few iterations spread over those recorded, the last among them.
-- A mean would blur a fine pattern to grey, so a large grid also gives its centre cell by cell.
WITH times AS (
  SELECT setting_id, iteration,
         row_number() OVER (PARTITION BY setting_id ORDER BY iteration) - 1 AS place,
         count(*) OVER (PARTITION BY setting_id) - 1 AS last_place
  FROM shown_snapshots
  WHERE cell_row = 0 AND cell_column = 0
), chosen AS (
  SELECT setting_id, iteration, grid_rows, grid_columns
  FROM times JOIN shown_settings USING (setting_id)
  WHERE exists(sequence(0, ${snapshots} - 1), n -> place = round(n * last_place / (${snapshots} - 1)))
), cells AS (
  SELECT /*+ BROADCAST(chosen) */ *,
         greatest(grid_rows, grid_columns) > ${side}
           AND abs(2 * cell_row - grid_rows + 0.5D) < ${side}
           AND abs(2 * cell_column - grid_columns + 0.5D) < ${side} AS central,
         stack(3, 'state', 'mean', double(state), 'droplets', 'mean', double(droplets),
                  'state_centre', 'cell', double(state)) AS (layer, pooling, amount)
  FROM shown_snapshots JOIN chosen USING (setting_id, iteration)
)
SELECT setting_id, layer, pooling, iteration, cell_column AS x, cell_row AS y, amount
FROM cells
WHERE pooling != 'cell' OR central
