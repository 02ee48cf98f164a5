-- C alternates in sign from cell to cell, so a block would average to zero. The centre is given
-- cell by cell, and the whole of a large grid as the largest |C| of each block.
WITH cells AS (
  SELECT /*+ BROADCAST(shown_settings) */ setting_id, shift_x, shift_y, grid_rows, grid_columns,
         stack(2, 'correlation', 'cell', round(correlation, 3),
                  'correlation_envelope', 'largest', round(abs(correlation), 3))
           AS (layer, pooling, amount)
  FROM shown_autocorrelograms JOIN shown_settings USING (setting_id)
)
SELECT setting_id, layer, pooling, 0 AS iteration, shift_x AS x, shift_y AS y, amount
FROM cells
WHERE IF(pooling = 'cell', 2 * greatest(abs(shift_x), abs(shift_y)) <= ${side},
         greatest(grid_rows, grid_columns) > ${side})
