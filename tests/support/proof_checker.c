#include "support/proof_checker.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

char checker_complaint[256];

static FILE *proof_stream;
static jmp_buf on_exit_call;
static int checker_status;

static _Noreturn void leave_checker(int status) {
    checker_status = status;
    longjmp(on_exit_call, 1);
}

int checker_main(int argc, char **argv);

#undef fprintf
#undef printf
#undef fopen
#define main checker_main
#define exit leave_checker
#define fopen(path, mode) proof_stream
#define fclose(file) (void)(file)
#define fprintf(file, ...) snprintf(checker_complaint, sizeof checker_complaint, __VA_ARGS__)
#define printf(...) fprintf(stdout, __VA_ARGS__)
#include "check/cdd-check.c" /* NOLINT(bugprone-suspicious-include) */
#undef fclose

int check_proof_bytes(const char *bytes, size_t size) {
    proof_stream = fmemopen((void *)bytes, size, "r");
    if (!proof_stream)
        abort();
    if (setjmp(on_exit_call) == 0)
        checker_status = checker_main(2, (char *[]){"cdd-check", "proof", NULL});
    fclose(proof_stream);
    return checker_status;
}
