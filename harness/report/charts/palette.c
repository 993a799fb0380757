#include "report/charts/palette.h"

#include "base/memory.h"

#include <string.h>

/* Okabe and Ito's colour-blind-safe set without its pale yellow, then five of Paul Tol's. */
static const uint32_t colours[] = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x000000,
                                   0x882255, 0xD55E00, 0x332288, 0x999933, 0x117733, 0xAA4499};
enum {
    GREY = 0x888888,
    FIRST_FOR_OTHERS = 7
};

/* The method's place in the method table, if it goes by its own name; else SIZE_MAX. */
static size_t own_style(const sweep_entrant *entrant) {
    const builtin_method *builtin = builtin_of(entrant);
    for (size_t i = 0; builtin && cdd_method_at(i); i++)
        if (cdd_method_at(i) == builtin->method &&
            strcmp(cdd_method_name(builtin->method), entrant->label) == 0)
            return i;
    return SIZE_MAX;
}

static bool is_taken(const sweep_analysis *analysis, size_t style) {
    for (size_t s = 0; s < analysis->series_count; s++)
        if (analysis->featured[s] && own_style(analysis->series[s].entrant) == style)
            return true;
    return false;
}

size_t style_of(const sweep_analysis *analysis, size_t series) {
    if (analysis->series[series].states_bounds)
        return COUNT_OF(colours);
    if (own_style(analysis->series[series].entrant) != SIZE_MAX)
        return own_style(analysis->series[series].entrant);
    size_t others_before = 0;
    for (size_t s = 0; s < series; s++)
        others_before +=
            analysis->featured[s] && own_style(analysis->series[s].entrant) == SIZE_MAX;
    for (size_t turn = 0;; turn++) {
        const size_t style =
            turn < COUNT_OF(colours) ? (FIRST_FOR_OTHERS + turn) % COUNT_OF(colours) : turn;
        if (!is_taken(analysis, style) && others_before-- == 0)
            return style;
    }
}

uint32_t colour_of(const sweep_analysis *analysis, size_t series) {
    if (analysis->series[series].states_bounds)
        return GREY;
    return analysis->featured[series] ? colours[style_of(analysis, series) % COUNT_OF(colours)]
                                      : OTHERS_COLOUR;
}
