# Opens the picture. The caller sets `name`, and `width` and `height` in pixels.
# To redraw a chart, run its script in its folder:
#     gnuplot deviation.gp                          # deviation.svg
#     gnuplot -e "format = 'pdf'" deviation.gp      # or 'png'
if (!exists('format')) { format = 'svg' }
set encoding utf8
typeface = 'DejaVu Sans'
if (format eq 'svg') {
    set terminal svg size width, height dynamic noenhanced background 'white' \
        font typeface . ',13'
}
if (format eq 'png') {
    set terminal pngcairo size 2 * width, 2 * height noenhanced font typeface . ',9.75' \
        fontscale 2 linewidth 2 pointscale 2
}
if (format eq 'pdf') {
    set terminal pdfcairo size width / 144., height / 144. noenhanced font typeface . ',9.75' \
        linewidth 0.9 pointscale 0.6
}
if (!exists('piped')) { set output name . '.' . format }

ink = '#333333'
set border 3 linecolor rgb ink
set tics nomirror out scale 0.6, 0.3 textcolor rgb ink
set grid linetype 1 linecolor rgb '#e4e4e4'
set key off noautotitle
set micro
# The SVG terminal leaves more room under an axis than the others do, and draws larger points.
dot = format eq 'svg' ? 0.75 : 1
if (format eq 'svg') { set xtics offset 0, 0.3; set xlabel offset 0, 0.7 }

# Lengths in pixels as fractions of the picture.
across(pixels) = pixels / real(width)
up(pixels) = pixels / real(height)
larger(a, b) = a > b ? a : b
smaller(a, b) = a < b ? a : b
