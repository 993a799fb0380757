# Each cell of Table 1: our deviation against the paper's.
name = 'fidelity'
width = 640
plot_height = 480
extra = 'equal'
extra_marker = 0
load 'style.gp'

stats data using 4:5 nooutput
low = 5 * floor(smaller(STATS_min_x, STATS_min_y) / 5 - 0.2)
high = 5 * ceil(larger(STATS_max_x, STATS_max_y) / 5 + 0.2)
set xrange [low:high]
set yrange [low:high]
set xlabel 'Deviation in the paper (%)'
set ylabel 'Our deviation (%)'
plot x dashtype 2 linecolor rgb ink, \
     for [m = 1:methods] data using 5:(of(m, $4)) with points linestyle m
load 'legend.gp'
