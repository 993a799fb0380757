# The best gap so far by step, at the largest n: the median over the seeds, in a band of their range.
name = 'convergence'
width = 900
load 'sweep.gp'
load 'panels.gp'
extra = ''
load 'style.gp'

stats data using 5 nooutput
narrowest = STATS_min
stats data using 3:6 nooutput
axis = 'y'
widest = STATS_max_y
load 'gap-axis.gp'
set yrange [spread(narrowest) - 0.5 : gap_end]
if (gap_end - spread(narrowest) < 8) {
    do for [power = -2:2] { set ytics add (sprintf('%g', 3 * 10.**power) spread(3 * 10.**power)) }
}
set logscale x
set xrange [1 : larger(10, 1.2 * STATS_max_x)]
set format x '%.0s%c'
set xlabel 'Step'
set ylabel 'Gap (%)'
in_panel(m, value) = $2 == h ? of(m, spread(value)) : NaN
do for [panel = 1:panels] {
    h = panel_h[panel]
    evaluate place(panel)
    set title sprintf('n = %d, %s, against %s', sizes[|sizes|], hs[h], best_known) offset 0, -0.5
    plot for [m = 1:methods] data using 3:(in_panel(m, $5)):(spread($6)) with filledcurves \
             fillcolor rgb colours[m] fillstyle transparent solid 0.25 noborder, \
         for [m = 1:methods] data using 3:(in_panel(m, $4)) with linespoints linestyle m pointinterval 4
}
load 'legend.gp'
