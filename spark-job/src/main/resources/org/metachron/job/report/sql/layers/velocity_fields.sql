-- Each cell's speed, and its velocity for the arrows.
SELECT setting_id, layer, pooling, 0 AS iteration, cell_column AS x, cell_row AS y, amount
FROM (
  SELECT *, stack(3, 'speed', 'mean', hypot(vx, vy), 'vx', 'arrow', vx, 'vy', 'arrow', vy)
            AS (layer, pooling, amount)
  FROM shown_velocity_fields
)
