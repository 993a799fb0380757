# A grid of `panels` plots, two abreast. Load it before style.gp, and run place(i) for each plot.
panel_columns = panels > 1 ? 2 : 1
panel_width = width / panel_columns
panel_height = panels > 1 ? 300 : 420
plot_height = panel_height * ((panels + panel_columns - 1) / panel_columns)
panel_left(i) = panel_width * ((i - 1) % panel_columns)
panel_top(i) = panel_height * ((i - 1) / panel_columns)
place(i) = sprintf('set margins at screen %f, at screen %f, at screen %f, at screen %f', \
    across(panel_left(i) + 78), across(panel_left(i) + panel_width - 18), \
    1 - up(panel_top(i) + panel_height - 58), 1 - up(panel_top(i) + 34))
