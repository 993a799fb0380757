# What the charts of a sweep share. The caller sets `name`, `width`, `plot_height` in pixels, and
# `extra`: the text of one more legend entry, or ''. Column 1 of NAME.dat is the method.
# It may set `footnote`, and `kind_column` if its data says which points to ring or cross.
load 'sweep.gp'
set encoding utf8
data = name . '.dat'

array present[methods]
do for [m = 1:methods] { present[m] = 0 }
stats data using (present[int($1)] = 1) nooutput

ringed = 0
crossed = 0
if (exists('kind_column')) {
    stats data using (ringed = ringed || column(kind_column) == 1, \
                      crossed = crossed || column(kind_column) == 2) nooutput
}
array footnotes[4]
footnotes[1] = ringed ? 'Ringed: a mean over only some of the cases, not comparable with the rest.' : ''
footnotes[2] = crossed ? 'Crossed: a claimed mean below what the optima allow.' : ''
footnotes[3] = exists('footnote') ? footnote : ''
footnotes[4] = terms

# The legend lies under the plots, in as many columns as its longest entry allows.
entry(m) = labels[m] . remarks[m]
entries = (extra ne '')
longest = strlen(extra)
do for [m = 1:methods] {
    entries = entries + present[m]
    if (present[m] && strlen(entry(m)) > longest) { longest = strlen(entry(m)) }
}
entry_width = 54 + 8 * longest
if (width < entry_width + 20) { width = entry_width + 20 }
legend_columns = (width - 40) / entry_width
legend_columns = legend_columns > entries ? entries : legend_columns < 1 ? 1 : legend_columns
legend_rows = (entries + legend_columns - 1) / legend_columns
legend_height = 22 * (legend_rows + int(sum [i = 1:|footnotes|] (footnotes[i] ne ''))) + 14
height = plot_height + legend_height
load 'canvas.gp'

# Shapes tell methods apart in grey as well. Discs are smaller, so they hide no other marker.
array markers[5] = [7, 5, 9, 13, 11]
filled(m) = markers[styles[m] % 5 + 1]
hollow(m) = filled(m) - 1
do for [m = 1:methods] {
    dashes = m == methods ? 2 : claimed[m] ? 4 : 1
    set style line m linecolor rgb colours[m] linewidth 1.6 pointtype filled(m) \
        pointsize (filled(m) == 7 ? 0.65 : 0.9) * dot dashtype dashes
}
is_others(m) = crowded && m == 1
if (crowded) { set style line 1 linewidth 0.7 pointsize 0.3 * dot }

ring_style = methods + 1
cross_style = methods + 2
set style line ring_style linewidth 0.8 pointtype 6 pointsize 1.8 * dot
set style line cross_style linecolor rgb 'black' linewidth 1.4 pointtype 2 pointsize 1.8 * dot
# Rings on all of a crowd would hide it, so there they are faint.
ring(value) = column(kind_column) == 1 ? value : NaN
ring_colour(m) = is_others(m) ? colours[1] : 0x333333
cross(value) = column(kind_column) == 2 ? value : NaN

# Picks the rows of one method for `using`.
of(m, value) = $1 == m ? value : NaN

# A chart of one plot keeps these margins.
set lmargin at screen across(96)
set rmargin at screen 1 - across(30)
set tmargin at screen 1 - up(20)
set bmargin at screen up(legend_height + 56)
set multiplot
