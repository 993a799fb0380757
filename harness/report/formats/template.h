/* Embedded text with slots, written @name@ in lower case. What fills a slot is not scanned. */
#ifndef REPORT_FORMATS_TEMPLATE_H
#define REPORT_FORMATS_TEMPLATE_H

#include <stdio.h>

typedef void (*slot_filler)(FILE *out, const char *slot, const void *context);

void fill_template(FILE *out, const char *asset_path, slot_filler fill, const void *context);

#endif
