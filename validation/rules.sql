-- How figures are shown and judged. The page's section "How to read this" says the same in words.

CREATE MACRO fixed(x, digits) AS
  regexp_replace(printf('%.' || digits || 'f', x::DOUBLE), '^-(0[.0]*)$', '\1');
CREATE MACRO spread(mean, sd, digits) AS fixed(mean, digits) || coalesce(' ± ' || fixed(sd, digits), '');
CREATE MACRO brief(x) AS regexp_replace(x::DOUBLE::VARCHAR, '\.0$', '');
CREATE MACRO label(s) AS concat_ws(', ', s.lattice, s.update_scheme, s.boundary,
  brief(s.mucus_percent) || '%', brief(s.epsilon));

CREATE MACRO verdict(holds) AS
  CASE WHEN holds THEN 'agrees' WHEN NOT holds THEN '**differs**' ELSE 'cannot be decided' END;

-- Could the paper's one figure, whose last digit is worth `unit`, be one more of our runs?
CREATE MACRO like_a_run(paper, unit, mean, sd) AS
  CASE WHEN abs(paper - mean) > 3 * sd + unit / 2 THEN false
       WHEN 3 * sd <= greatest(abs(paper) / 2, 5 * unit) THEN true END;

CREATE MACRO like_a_share(paper_percent, percent) AS abs(paper_percent - percent) <= 5;
CREATE MACRO roughly(paper, ours) AS ours / paper BETWEEN 1 / 1.5 AND 1.5;
CREATE MACRO clearly_above(more, less) AS more > 1.5 * less;

-- Each of the four conditions for functioning, met to within a tenth of its threshold.
CREATE MACRO nearly_functions(r) AS
  r.speed > 0.09 AND r.cos_theta > 0.585 AND r.delta_v > 0.09 AND r.correlation_length > 1.8;

-- The angle between an axis and a velocity, 0 to 90 degrees.
CREATE MACRO off_axis(axis, vx, vy) AS degrees(acos(abs(cos(radians(axis) - atan2(vy, vx)))));
