-- The distance between runs and their twins over time, across each setting's replicates.
SELECT setting_id, damage_percent, iteration, float(avg(damage)) AS damage,
       float(avg(shifted_damage)) AS shifted_damage
FROM shown_damage
GROUP BY setting_id, damage_percent, iteration
ORDER BY setting_id, damage_percent, iteration
