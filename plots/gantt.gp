# One schedule, for `cdd solve --gantt`. A few jobs get a row each, with their penalty beside it.
# Many lie side by side, as they run, under bars of their penalties.
name = 'gantt'
data = 'gantt.dat'
set encoding utf8
load 'schedule.gp'

longest = 0
if (in_rows) { do for [i = 1:jobs] { if (strlen(names[i]) > longest) { longest = strlen(names[i]) } } }
left = in_rows ? 30 + 8 * longest : 100
row = jobs <= 25 ? 24 : 17
width = in_rows ? left + 840 : 1100
height = in_rows ? 150 + row * jobs : 480
load 'canvas.gp'

array roles[3] = ['early', 'straddling', 'tardy']
array colours[3] = [0x0072B2, 0x009E73, 0xD55E00]
array tints[3] = [0x80B9D9, 0x009E73, 0xEAAF80]
array counts[3] = [0, 0, 0]
stats data using (counts[int($1)] = 1) nooutput
stats data using 4:5 nooutput
last = larger(STATS_max_x, due_date)
dearest = STATS_max_y > 0 ? STATS_max_y : 1
stats data using 3 nooutput
# Idle time before the first job is shown unless it would dwarf the jobs.
first = STATS_min > 0.6 * last ? STATS_min - 0.05 * (last - STATS_min) : 0

set label heading at screen across(20), screen 1 - up(20) font ',' . (format eq 'svg' ? '15' : '11')
x = left
do for [r = 1:3] {
    if (counts[r]) {
        set object rectangle from screen across(x), screen up(12) to screen across(x + 20), screen up(24) \
            fillcolor rgb colours[r] fillstyle solid noborder noclip
        set label roles[r] at screen across(x + 26), screen up(18)
        x = x + 60 + 8 * strlen(roles[r])
    }
}
frame(l, r, b, t) = sprintf('set margins at screen %f, at screen %f, at screen %f, at screen %f', \
    across(l), across(r), up(b), up(t))
set arrow from due_date, graph 0 to due_date, graph 1 nohead front dashtype 2 \
    linewidth 1.4 linecolor rgb 'black'
set label 'due date' at due_date, graph 1 center offset 0, 0.7
set xrange [first : last + 0.01 * (last - first)]
set format x '%.12g'
if (last >= 1e9) { set format x '%.3g' }
set style fill solid noborder
set multiplot

if (in_rows) {
    evaluate frame(left, left + 620, 88, height - 62)
    set yrange [jobs + 0.5 : 0.5]
    unset ytics
    set xlabel time_label
    do for [i = 1:jobs] { set label at graph 0, first i names[i] right offset -0.8, 0 }
    plot data using 3:2:3:4:($2 - 0.38):($2 + 0.38):(colours[int($1)]) with boxxyerror linecolor rgb variable

    unset label; unset arrow; unset object; unset xtics; unset xlabel; unset grid
    set border 2
    evaluate frame(left + 650, width - 10, 88, height - 62)
    digits = 1
    do for [i = 1:jobs] { digits = larger(digits, strlen(penalties[i])) }
    set xrange [0 : dearest * 180 / larger(170 - 9 * digits, 10)]
    set label 'Penalty' at graph 0, graph 1 offset 0, 0.7
    plot data using 5:2:(0):5:($2 - 0.38):($2 + 0.38):(tints[int($1)]) with boxxyerror linecolor rgb variable, \
         data using 5:2:(penalties[int($2)]) with labels left offset 0.5, 0
} else {
    # Neighbours differ in tint while they are wide enough to be told apart.
    shade(role, bar) = jobs <= 300 && int(bar) % 2 ? tints[int(role)] : colours[int(role)]
    evaluate frame(left, width - 40, 140, height - 62)
    set yrange [0 : 1.05 * dearest]
    set format x ''
    set ylabel pooled ? 'Mean penalty of neighbouring jobs' : 'Penalty of each job'
    plot data using 3:5:3:4:(0):5:(shade($1, $2)) with boxxyerror linecolor rgb variable

    unset label; unset object; unset ytics; unset grid
    set border 1
    evaluate frame(left, width - 40, 88, 122)
    set format x (last < 1e9 ? '%.12g' : '%.3g')
    set yrange [0:1]
    set xlabel time_label
    unset ylabel
    set label 'Jobs' at graph 0, graph 0.5 right offset -1, 0
    plot data using 3:(0):3:4:(0):(1):(shade($1, $2)) with boxxyerror linecolor rgb variable, \
         data using ($1 == 2 ? ($3 + $4) / 2 : NaN):(0.5) with points pointtype 13 pointsize 1.4 * dot \
             linecolor rgb colours[2]
}
unset multiplot
