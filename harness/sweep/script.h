/* What a solver's script shows of why it failed. */
#ifndef SWEEP_SCRIPT_H
#define SWEEP_SCRIPT_H

#include "base/processes/process.h"

/* For a program that execve refused with this errno. The caller frees it. */
char *explain_failed_start(const char *program, int error_number);
/* The path of the program, or of the script that it runs as a shell, if Windows line ends spoil
 * that; else NULL. Other interpreters read such scripts well. The caller frees it. */
char *find_crlf_script(const process_request *request);

#endif
