#include "report/charts/data.h"

#include "report/charts/gnuplot.h"
#include "report/charts/palette.h"

#include <inttypes.h>

void write_sweep_script(FILE *out, const analysis *study) {
    const size_t entries = study->plan->method_count + 1;
    fprintf(out,
            "# The sweep that the charts show. The last method stands for the published bounds.\n"
            "methods = %zu\narray labels[methods]\narray colours[methods]\narray styles[methods]\n",
            entries);
    for (size_t m = 0; m < entries; m++) {
        fprintf(out, "labels[%zu] = ", m + 1);
        write_gnuplot_text(out, label_of(study, m));
        fprintf(out, "; colours[%zu] = 0x%06" PRIX32 "; styles[%zu] = %zu\n", m + 1,
                colour_of(study->plan, m), m + 1, style_of(study->plan, m));
    }
    fprintf(out, "array hs[%zu]\n", study->h_count);
    for (size_t h = 0; h < study->h_count; h++)
        fprintf(out, "hs[%zu] = '%s%s'\n", h + 1, study->hs[h][0] ? "h = " : "given due date",
                study->hs[h]);
    fprintf(out, "array sizes[%zu]\n", study->size_count);
    for (size_t size = 0; size < study->size_count; size++)
        fprintf(out, "sizes[%zu] = %" PRId64 "\n", size + 1, study->sizes[size]);
    fprintf(out, "reference = '%s'\nyardstick = '%s'\n",
            study->published_count == study->plan->case_count ? "the published bound"
            : study->published_count                          ? "the reference"
                                                              : "the best cost found",
            yardstick_name(study));
}
