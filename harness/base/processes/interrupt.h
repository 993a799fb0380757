/* Ctrl-C and its kin as a request to wind down. A second Ctrl-C ends the program at once. */
#ifndef BASE_PROCESSES_INTERRUPT_H
#define BASE_PROCESSES_INTERRUPT_H

void catch_interrupts(void);
/* The signal received, or 0. */
int interrupt_signal(void);
/* For work that leaves nothing to wind down: from here on a signal ends the program at once, and so
 * does one that has come already. A shell stops its loop only for a program that the signal itself
 * has ended. */
void release_interrupts(void);

/* How often the program has been continued, as after Ctrl-Z, since catch_interrupts. */
int pause_count(void);

#endif
