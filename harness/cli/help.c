/* Help, drawn from the tables of commands, methods and families so that it cannot fall behind. */
#include "cli/command.h"

#include "cdd.h"
#include "families/families.h"

#include <math.h>

static void print_parameter(FILE *out, const cdd_parameter *parameter) {
    fprintf(out, "    %s: %s from %g to %g", parameter->name,
            parameter->whole ? "a whole number" : "a number", parameter->minimum,
            parameter->maximum);
    if (!isnan(parameter->fallback))
        fprintf(out, ", default %g", parameter->fallback);
    fprintf(out, "\n      %s\n", parameter->help);
}

static void print_methods(FILE *out) {
    const cdd_method *method;
    for (size_t e = 0; (method = cdd_method_at(e)); e++) {
        fprintf(out, "%s%s\n  %s\n", cdd_method_name(method),
                cdd_method_is_seeded(method) ? " (seeded)" : "", cdd_method_help(method));
        for (size_t i = 0; cdd_method_parameter(method, i); i++)
            print_parameter(out, cdd_method_parameter(method, i));
    }
}

void print_help(FILE *out, const command *chosen) {
    fprintf(out, "Usage: cdd %s%s%s\n\n%s.\n", chosen->name, chosen->usage[0] ? " " : "",
            chosen->usage, chosen->summary);
    if (chosen->options[0].name)
        fputs("\nOptions:\n", out);
    for (const option *known = chosen->options; known->name; known++) {
        char *spelled = format_text("--%s %s", known->name, known->value ? known->value : "");
        fprintf(out, "  %-24s %s\n", spelled, known->help);
        free(spelled);
    }
    if (chosen->lists_methods) {
        fputs("\nMethods:\n", out);
        print_methods(out);
    }
    if (chosen->lists_families) {
        fputs("\nFamilies:\n", out);
        for (size_t i = 0; any_family_at(i); i++)
            fprintf(out, "  %-26s %s\n", any_family_at(i)->name, any_family_at(i)->help);
    }
    fprintf(out, "\nExample:\n  %s\n", chosen->example);
}

static exit_status list_methods(const arguments *given, failure *why) {
    (void)given;
    (void)why;
    print_methods(stdout);
    return EXIT_DONE;
}

const command methods_command = {
    .name = "methods",
    .usage = "",
    .summary = "List the built-in methods and their parameters",
    .example = "cdd methods",
    .run = list_methods,
};
