#include "support/words.h"

#include "base/files.h"

static const char *get_binary(const char *path) {
    blob content;
    failure why;
    REQUIRE(read_file(path, &content, &why), "%s", why.text);
    for (size_t i = 0; i < content.size; i++) {
        if (content.bytes[i] == '\0')
            content.bytes[i] = '\1';
    }
    return kept(content.bytes);
}

const char *program_text(void) {
    return get_binary(getenv("CDD"));
}

const char *first_out_of_order(const char *text, const char *const *parts) {
    while (*parts && (text = strstr(text, *parts)))
        parts++;
    return *parts;
}

const char *files_where(const char *patterns, const char *part, bool is_held) {
    const char *list = "";
    for (const char *const *path = matching(patterns); *path; path++) {
        if ((strstr(get_binary(*path), part) != NULL) == is_held)
            list = formatted("%s%s ", list, *path);
    }
    return list;
}

size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void cut_out(char *text, const char *start, char last) {
    for (const char *end; (text = strstr(text, start)) && (end = strchr(text, last));)
        memmove(text, end + 1, strlen(end + 1) + 1);
}

const char *page_text(const char *path) {
    char *page = copy_text(get(path));
    cut_out(page, "base64,", '"');
    cut_out(page, "<span", '>');
    cut_out(page, "</span", '>');
    return kept(page);
}
