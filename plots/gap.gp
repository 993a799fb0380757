# Table 3: the mean gap by n, one panel per h.
name = 'gap'
width = 900
load 'sweep.gp'
load 'panels.gp'
extra = ''
kind_column = 5
load 'style.gp'

stats data using 4 nooutput
axis = 'y'
widest = STATS_max
load 'gap-axis.gp'
load 'size-axis.gp'
set ylabel 'Gap (%)'
do for [panel = 1:panels] {
    h = panel_h[panel]
    evaluate place(panel)
    set title hs[h] . ', against ' . best_known offset 0, -0.5
    plot for [m = 1:methods] data using 3:($2 == h ? of(m, spread($4)) : NaN) \
             with linespoints linestyle m, \
         data using 3:($2 == h ? ring(spread($4)) : NaN):(ring_colour($1)) \
             with points linestyle ring_style linecolor rgb variable
}
load 'legend.gp'
