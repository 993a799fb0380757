/* Choosing the sheets of a file that hold its jobs. */
#include "input/jobs/builder.h"

#include "base/text.h"
#include "input/cells/cells.h"

#include <inttypes.h>

/* Of a workbook, the only sheet with jobs; NULL if there are several. With none, the largest, whose
 * refusal will say what it lacks. */
static sheet *choose_sheet(const sheet_list *book, instance_choice wanted, failure *why) {
    sheet *chosen = NULL, *largest = book->sheets;
    wanted.is_quiet = true;
    for (sheet *page = book->sheets; page < book->sheets + book->count; page++) {
        instance_file trial = {0};
        bool is_table;
        (void)read_jobs(page, wanted, &trial, &is_table, why);
        free_instance_file(&trial);
        if (is_table && chosen) {
            char *one = shell_word(chosen->title), *two = shell_word(page->title);
            describe_failure(why,
                             "%s and %s both hold jobs; choose one, with --sheet %s or --sheet %s",
                             chosen->name, page->name, one, two);
            free(one);
            free(two);
            return NULL;
        }
        chosen = is_table ? page : chosen;
        largest = page->cell_count > largest->cell_count ? page : largest;
    }
    return chosen ? chosen : largest;
}

static bool read_book(const char *name, const sheet_list *book, instance_choice wanted,
                      instance_file *found, failure *why) {
    bool is_table, ok = true;
    if (book->count == 0)
        return FAIL(why, "%s:1: no jobs found; list them, such as [[7, 2, 5], [3, 4, 1]]", name);
    if (wanted.options->sheet && !book->sheets[0].is_workbook)
        return FAIL(why, "%s: this is no workbook, so it has no sheets; leave out --sheet", name);
    if (book->sheets[0].is_workbook && book->count > 1) {
        sheet *chosen = choose_sheet(book, wanted, why);
        return chosen && read_jobs(chosen, wanted, found, &is_table, why);
    }
    for (size_t i = 0; ok && i < book->count; i++)
        ok = read_jobs(&book->sheets[i], wanted, found, &is_table, why);
    return ok;
}

bool parse_instances(const char *name, blob raw, instance_choice wanted, instance_file *found,
                     failure *why) {
    const table_kind kind = kind_for(FOR_JOBS, wanted.options);
    wanted.options = kind.options;
    sheet_list book = {0};
    bool ok =
        parse_sheets(name, raw, &kind, &book, why) && read_book(name, &book, wanted, found, why);
    if (ok && wanted.count > found->kept_count)
        ok = FAIL(why, "%s: there is no instance %" PRId64 "; the file holds %zu", name,
                  wanted.ks[found->kept_count], found->total);
    if (ok && book.guessed_encoding && found->kept[0].names)
        tell_user("%s: " GUESSED_ENCODING, name);
    free_sheets(&book);
    return ok;
}

bool read_instance_file(const char *path, instance_choice wanted, instance_file *found,
                        failure *why) {
    blob raw;
    return read_file(path, &raw, why) && parse_instances(shown_path(path), raw, wanted, found, why);
}
